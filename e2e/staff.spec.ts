import { expect, test } from "./support/fixtures";
import { submitAs } from "./support/panel";
import { button, expectSoundScreen, heading, joinStaff, PASSWORD, startDraft } from "./support/steps";

test("no applicant reaches another's draft or application, or a staff page", async ({
  page,
  anotherBrowser,
}) => {
  const draftId = await startDraft(page);
  const application = await submitAs(page, { name: "Private Person" });
  const other = await anotherBrowser();
  await startDraft(other);

  for (const address of [
    `/drafts/${draftId}`,
    `/drafts/${draftId}/check`,
    `/applications/${application.id}`,
    "/drafts/nonsense",
    "/nowhere",
  ]) {
    expect((await other.goto(address)).status(), address).toBe(404);
    await expect(heading(other)).toHaveText(/not found/);
  }
  await expectSoundScreen(other, "not-found");
  await other.goto(`/drafts/${draftId}`);
  await expectSoundScreen(other, "draft-not-found");
  for (const address of ["/staff", `/staff/applications/${application.id}`]) {
    expect(await (await other.request.get(address, { maxRedirects: 0 })).text()).not.toContain(
      "Private Person",
    );
    await other.goto(address);
    await expect(heading(other)).toHaveText("Staff sign-in");
  }
});

test("an admin pages through the list, cannot open a draft, and signs out and in", async ({
  page,
  app,
  anotherBrowser,
}) => {
  const applicant = await anotherBrowser();
  const draftId = await startDraft(applicant);
  const oldest = await submitAs(applicant, { name: "Oldest" });
  for (let n = 0; n < 25; n++) await submitAs(applicant, { name: `Later ${n}` });

  const email = await joinStaff(page, app, "admin");
  await expect(page.locator("tbody tr")).toHaveCount(25);
  await page.getByRole("link", { name: "Next page" }).click();
  await expect(page.locator("tbody tr").first()).toContainText(oldest.reference);
  await page.getByRole("link", { name: "Previous page" }).click();
  await expect(page.locator("tbody tr").first()).toContainText("Later 24");
  await expectSoundScreen(page, "staff-list-paged");
  expect((await page.request.get(`/drafts/${draftId}`)).status()).toBe(404);

  await button(page, "Sign out").click();
  await expect(heading(page)).toHaveText("Staff sign-in");
  await page.goto(`/staff/applications/${oldest.id}`);
  await page.getByLabel("Email address").fill(email);
  await page.getByLabel("Password").fill("not the password");
  await button(page, "Sign in").click();
  await expect(page.getByTestId("error-summary")).toBeFocused();
  await expectSoundScreen(page, "sign-in-errors");
  await page.getByLabel("Password").fill(PASSWORD);
  await button(page, "Sign in").click();
  await expect(heading(page)).toHaveText("Oldest");
});

test("token create prints a working token and nothing else, while the app runs", async ({ app, request }) => {
  const printed = await app.cli("token", "create", "--role", "admin");
  expect(printed).toEqual({ code: 0, stdout: expect.stringMatching(/^\w+\n$/), stderr: "" });
  const response = await request.get("/api/v1/calls/study-grant/applications", {
    headers: { Authorization: `Bearer ${printed.stdout.trim()}` },
  });
  expect(response.status()).toBe(200);
  expect((await request.get("/api/v1/nothing")).status()).toBe(404);
});
