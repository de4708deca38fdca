import { test as base, expect } from "@playwright/test";
import { SmtpServer } from "../../test/smtp-server";
import { App } from "./app";

// Chromium reports a refused or cut request on the console, and many tests cause one on purpose.
const NETWORK_NOISE = /Failed to load resource|net::ERR_/;

function watch(context, errors) {
  context.on("weberror", (error) => errors.push(error.error().message));
  context.on(
    "console",
    (message) =>
      message.type() === "error" && !NETWORK_NOISE.test(message.text()) && errors.push(message.text()),
  );
}

export const test = base.extend({
  app: [
    async ({}, use) => {
      const app = await App.create();
      await use(app);
      await app.destroy();
    },
    { scope: "worker" },
  ],
  /** An installation of the test's own, whose mail goes to a real SMTP server on loopback. */
  mailed: async ({ anotherBrowser }, use) => {
    const smtp = await SmtpServer.start();
    const app = await App.create({ SMTP_URL: smtp.url, MAIL_FROM: "Grants <grants@example.org>" });
    await use({ app, smtp, newPage: (options) => anotherBrowser({ baseURL: app.url, ...options }) });
    await app.destroy();
    await smtp.stop();
  },
  baseURL: ({ app }, use) => use(app.url),
  browserErrors: [
    async ({ context }, use) => {
      const errors = [];
      watch(context, errors);
      await use(errors);
      expect(errors, "errors in the browser").toEqual([]);
    },
    { auto: true },
  ],
  /** Opens a page in another browser, which shares no cookies or storage with the first. */
  anotherBrowser: async ({ browser, browserErrors }, use) => {
    const contexts = [];
    await use(async (options = {}) => {
      const context = await browser.newContext(options);
      contexts.push(context);
      watch(context, browserErrors);
      return context.newPage();
    });
    for (const context of contexts) await context.close();
  },
});

export { expect };
