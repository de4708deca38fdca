import { readRevisionFields } from "../../db/revisions";
import type { Snapshot } from "../../domain/application/snapshot";
import { ok, type Result } from "../../validation/result";
import { query } from "../use-case";
import { ownerOrStaff, type OfApplication } from "./policies";

export interface SubmittedRevision extends Snapshot {
  readonly reference: string;
  readonly draftId: string;
  readonly callTitle: string;
  readonly timeZone: string;
  readonly submittedAt: string;
}

/** The latest snapshot: what receipts and reviewers read. */
export const getRevision = query({
  allow: ownerOrStaff,
  async run(_input: OfApplication, { db }, application): Promise<Result<SubmittedRevision>> {
    const { id, callTitle, currency, locale, submittedAt } = await db.revision.findUniqueOrThrow({
      where: { applicationId_number: { applicationId: application.id, number: application.revision } },
    });
    const { timeZone } = await db.call.findUniqueOrThrow({ where: { id: application.callId } });
    return ok({
      reference: application.reference,
      draftId: application.draftId,
      callTitle,
      currency,
      locale,
      timeZone,
      submittedAt: submittedAt.toISOString(),
      fields: await readRevisionFields(db, id),
    });
  },
});
