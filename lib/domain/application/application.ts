import { combine, err, errorsOf, type Problem, type Result } from "../../validation/result";
import type { RuleContext } from "../call";
import type { DraftContent } from "../draft/changes";
import type { DraftApplication } from "../draft/draft-application";
import { inFormOrder } from "../draft/pages";
import { parsePath, rowNumber } from "../draft/paths";
import { ApplicationPurpose } from "./application-purpose";
import { EducationalInformation } from "./educational-information";
import { FinancialInformation } from "./financial-information";
import { PersonalInformation } from "./personal-information";
import { RelationshipInformation } from "./relationship-information";

/** Valid by construction: `fromDraft` is the only way to one. */
export interface Application {
  readonly personal: PersonalInformation;
  readonly relationships: readonly RelationshipInformation[];
  readonly financial: FinancialInformation;
  readonly education: EducationalInformation;
  readonly purpose: ApplicationPurpose;
}

export const Application = {
  /** The application, or every error that can be found, in the order of the form. */
  fromDraft(draft: DraftApplication, context: RuleContext): Result<Application> {
    const result = combine({
      education: EducationalInformation.fromDraft(draft),
      personal: PersonalInformation.fromDraft(draft, context),
      relationships: RelationshipInformation.fromDraft(draft, context),
      financial: FinancialInformation.fromDraft(draft, context),
      purpose: ApplicationPurpose.fromDraft(draft, context),
    });
    return result.ok ? result : err(inFormOrder(result.errors));
  },
};

/** `fromDraft`, with each open conflict as one more error. */
export function checkDraft({ answers, conflicts }: DraftContent, context: RuleContext): Result<Application> {
  const result = Application.fromDraft(answers, context);
  if (conflicts.length === 0) return result;
  const unsettled = Array.from(new Set(conflicts.map(({ path }) => path)), (path): Problem => {
    const row = parsePath(path)?.row;
    return { path, code: "conflict", args: row ? { row: rowNumber(answers, row) } : {} };
  });
  return err(inFormOrder([...errorsOf(result), ...unsettled]));
}
