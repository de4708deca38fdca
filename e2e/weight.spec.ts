import { buildBareApp, kibibytes, scriptsOfEmptyPage, scriptsOfFormPage } from "./support/bare-app";
import { expect, test } from "./support/fixtures";
import { startDraft } from "./support/steps";

test("a form page loads at most 1.35 times the JavaScript of an empty Next page", async ({
  page,
  anotherBrowser,
  context,
}, testInfo) => {
  const draftId = await startDraft(page);
  const form = kibibytes(
    await scriptsOfFormPage(await anotherBrowser({ storageState: await context.storageState() }), draftId),
  );
  const empty = kibibytes(scriptsOfEmptyPage(buildBareApp(testInfo.outputPath("bare"))));
  expect(form / empty).toBeGreaterThan(1);
  expect(form / empty, `${form} KiB against ${empty} KiB`).toBeLessThanOrEqual(1.35);
});
