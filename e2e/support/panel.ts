import { expect } from "@playwright/test";
import { aDraft } from "../../test/builders";
import { button, saveElsewhere, startDraft, joinStaff } from "./steps";

/** Submits through the API with the browser's cookie. */
export async function submitAs(page, answers, slug = "study-grant") {
  // Only the form's own button gives a browser its cookie.
  if ((await page.context().cookies()).length === 0) await startDraft(page, slug);
  const draftId = (await (await page.request.post(`/api/v1/calls/${slug}/drafts`)).json()).id;
  await saveElsewhere(page, draftId, aDraft().with(answers).changes());
  return { draftId, ...(await (await page.request.post(`/api/v1/drafts/${draftId}/submit`)).json()) };
}

export const panel = (page, name) => page.getByRole("region", { name, exact: true });

export async function score(page, scores) {
  for (const [index, value] of scores.entries())
    await panel(page, "Your review")
      .getByRole("group")
      .nth(index)
      .getByRole("radio", { name: String(value) })
      .check();
}

export async function finishReview(page, scores) {
  await score(page, scores);
  await button(page, "Finish review").click();
  await expect(page.getByText("Your review is finished")).toBeVisible();
}

export async function assignByHand(admin, applicationId, name) {
  await admin.goto(`/staff/applications/${applicationId}`);
  await admin.getByLabel("Add a reviewer").selectOption({ label: name });
  await button(admin, "Assign").click();
  await expect(panel(admin, "Reviewers").getByRole("button", { name: `Remove ${name}` })).toBeVisible();
}

/** Submits an application and assigns it to a new admin. Leaves the page on their score sheet, and gives its address. */
export async function ownSheet(page, app, name) {
  const { id } = await submitAs(page, {});
  await joinStaff(page, app, "admin", name);
  await assignByHand(page, id, name);
  return page.url();
}
