import { errorsOf, type Problem } from "../../validation/result";
import { checkDraft } from "../application/application";
import type { RuleContext } from "../call";
import type { DraftContent } from "./changes";
import { isUnanswered, type DraftApplication } from "./draft-application";
import { isOnPages, topicsOn, type PageName } from "./pages";

export type PageState = "notStarted" | "optional" | "inProgress" | "needsAttention" | "complete";

export function errorsOnPages(
  content: DraftContent,
  context: RuleContext,
  pages: readonly PageName[],
): Problem[] {
  return errorsOf(checkDraft(content, context)).filter(({ path }) => isOnPages(path, pages));
}

/** `errors` are the page's own. Until the draft has been checked, a page with errors is merely unfinished. */
export function pageState(
  page: PageName,
  answers: DraftApplication,
  errors: readonly Problem[],
  checked: boolean,
): PageState {
  const untouched = topicsOn(page).every((topic) => isUnanswered(answers[topic]));
  if (errors.length === 0) return untouched ? "optional" : "complete";
  if (checked || errors.some(({ code }) => code === "conflict")) return "needsAttention";
  return untouched ? "notStarted" : "inProgress";
}
