import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { ROOT } from "./support/app";
import { expect, test } from "./support/fixtures";
import { control, open, startDraft, untilSaved } from "./support/steps";

const kibibytes = (scripts) => scripts.reduce((sum, script) => sum + gzipSync(script).length, 0) / 1024;

/** Builds a Next app with one empty page, and gives the scripts that a current browser would load for it. */
function scriptsOfEmptyPage(folder) {
  mkdirSync(path.join(folder, "app"), { recursive: true });
  const files = {
    "next.config.mjs": `export default { turbopack: { root: ${JSON.stringify(ROOT)} } };`,
    "app/layout.js":
      "export default function Layout({ children }) { return <html><body>{children}</body></html>; }",
    "app/page.js": "export default function Page() { return null; }",
  };
  for (const [name, text] of Object.entries(files)) writeFileSync(path.join(folder, name), text);
  execFileSync(process.execPath, [path.join(ROOT, "node_modules/next/dist/bin/next"), "build"], {
    cwd: folder,
    env: { ...process.env, NODE_ENV: "production" },
  });
  const html = readFileSync(path.join(folder, ".next/server/app/index.html"), "utf8");
  const sources = Array.from(
    html.matchAll(/<script src="\/_next\/([^"]+)"(?![^>]*noModule)/g),
    ([, source]) => source,
  );
  return sources.map((source) => readFileSync(path.join(folder, ".next", source)));
}

test("a form page loads at most 1.35 times the JavaScript of an empty Next page", async ({
  page,
  anotherBrowser,
  context,
}, testInfo) => {
  const draftId = await startDraft(page);
  const fresh = await anotherBrowser({ storageState: await context.storageState() });
  const scripts = [];
  fresh.on(
    "response",
    (response) => response.request().resourceType() === "script" && scripts.push(response.body()),
  );
  await open(fresh, draftId, "finances");
  await control(fresh, "estate").fill("Typing must not load more");
  await untilSaved(fresh);

  const [form, empty] = [
    kibibytes(await Promise.all(scripts)),
    kibibytes(scriptsOfEmptyPage(testInfo.outputPath("empty"))),
  ];
  console.log(
    `Form page ${form.toFixed(1)} KiB, empty page ${empty.toFixed(1)} KiB, ratio ${(form / empty).toFixed(3)}`,
  );
  expect(form / empty).toBeGreaterThan(1);
  expect(form / empty).toBeLessThanOrEqual(1.35);
});
