import { App } from "./support/app";
import { expect, test } from "./support/fixtures";
import { ownSheet, panel, score, submitAs } from "./support/panel";
import {
  button,
  expectSoundScreen,
  heading,
  joinStaff,
  saveStatus,
  unsentCopies,
  untilSaved,
} from "./support/steps";

test("a score sheet saves as it is typed, and keeps what was typed offline in a tab that was closed", async ({
  page,
  context,
  app,
}) => {
  const address = await ownSheet(page, app, "Offline Reviewer");
  await score(page, [4]);
  await untilSaved(page);
  await context.setOffline(true);
  await page.getByLabel("Comment (optional)").fill("Typed on the train");
  await expect(saveStatus(page)).toContainText("Not saved yet");
  await page.close();
  await context.setOffline(false);

  const later = await context.newPage();
  await later.goto(address);
  await expect(later.getByLabel("Comment (optional)")).toHaveValue("Typed on the train");
  await untilSaved(later);
  expect(await unsentCopies(later)).toEqual([]);
  await later.reload();
  await expect(later.getByLabel("Comment (optional)")).toHaveValue("Typed on the train");
  await expect(panel(later, "Your review").getByRole("radio", { checked: true })).toHaveValue("4");
});

test("the browser asks before it leaves a note that has not been added", async ({ page, app }) => {
  await ownSheet(page, app, "Noting Reviewer");
  await page.getByLabel("New note").pressSequentially("Half a note");
  const asked = page.waitForEvent("dialog").then((dialog) => dialog.dismiss());
  await page.getByRole("link", { name: "Back to the list" }).click({ noWaitAfter: true });
  await asked;
  await expect(page.getByLabel("New note")).toHaveValue("Half a note");
});

test("a review can be finished without JavaScript, and an error loses nothing", async ({
  page,
  app,
  anotherBrowser,
}) => {
  const address = await ownSheet(page, app, "Plain Reviewer");
  const plain = await anotherBrowser({
    javaScriptEnabled: false,
    storageState: await page.context().storageState(),
  });
  await plain.goto(address);
  await score(plain, [4, 2]);
  await plain.getByLabel("Comment (optional)").fill("By plain post");
  await button(plain, "Finish review").click();
  await expect(plain.getByTestId("error-summary")).toContainText("Feasibility");
  await score(plain, [4, 2, "N/A"]);
  await button(plain, "Finish review").click();
  await expect(panel(plain, "Scores")).toContainText(/3\.00 out of 5.*By plain post/);
});

test("an applicant withdraws, and is shown no private decision even in a browser where staff are signed in", async ({
  page,
  app,
}) => {
  const { id } = await submitAs(page, {});
  await joinStaff(page, app, "admin");
  await page.request.post(`/api/v1/applications/${id}/decision`, { data: { outcome: "declined" } });
  await page.goto(`/applications/${id}`);
  await expect(heading(page)).toHaveText("Application submitted");
  await page.getByText("Withdraw this application").click();
  await button(page, "Yes, withdraw it").click();
  await expect(heading(page)).toHaveText("Application withdrawn");
  await page.goto("/");
  await expect(page.getByText("Withdrawn", { exact: true })).toBeVisible();
});

test("cli demo fills a separate, marked call once, and sends no mail", async ({ anotherBrowser }) => {
  const app = await App.create();
  try {
    const page = await anotherBrowser({ baseURL: app.url });
    await joinStaff(page, app, "admin");
    const [made, again] = [await app.cli("demo"), await app.cli("demo")];
    expect([made.code, made.stderr, again.stdout]).toEqual([0, "", expect.stringContaining("already there")]);
    await page.goto(/http\S+/.exec(made.stdout)[0]);
    await expect(heading(page)).toContainText("Sample data");
    await expect(page.getByTestId("budget-line")).toBeVisible();
    for (const tag of [
      "Reviewers disagree",
      "Needs another reviewer",
      "Awaits a reply",
      "Returned for changes",
    ])
      await expect(page.getByText(tag).first()).toBeVisible();
    await expectSoundScreen(page, "demo-ranking");
    await page.goto("/staff?flag=toReview");
    await page.locator("tbody a").first().click();
    await expectSoundScreen(page, "demo-reading");

    await page.goto("/staff?call=study-grant");
    await expect(page.getByText("No application matches")).toBeVisible();
    await page.goto("/");
    await expect(page.getByText("Sample data")).toHaveCount(0);
    expect(await app.sql("SELECT FROM pgboss.job")).toEqual([]);
    expect((await page.request.get("/api/v1/openapi.json")).status()).toBe(200);
  } finally {
    await app.destroy();
  }
});
