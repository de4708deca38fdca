import { defineConfig } from "@playwright/test";

export default defineConfig({
  testDir: "e2e",
  projects: [
    { name: "browser", testIgnore: "install.spec.ts" },
    { name: "install", testMatch: "install.spec.ts", timeout: 900_000, workers: 1 },
  ],
  fullyParallel: true,
  workers: 2,
  forbidOnly: true,
  // These limits end a hang. They are far above what a step takes, so that a slow machine fails no test.
  timeout: 600_000,
  expect: { timeout: 45_000 },
  reporter: "list",
  use: {
    actionTimeout: 60_000,
    timezoneId: "America/Los_Angeles",
    launchOptions: { executablePath: process.env.CHROMIUM_PATH, args: ["--disable-quic"] },
    screenshot: "only-on-failure",
  },
});
