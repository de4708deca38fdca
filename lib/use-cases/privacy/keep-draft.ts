import { ok, type Result } from "../../validation/result";
import { holderWithLock, type OfDraft } from "../drafts/policies";
import { command } from "../use-case";

/** Answers the warning about an idle draft, as any save would. */
export const keepDraft = command({
  allow: holderWithLock("editor"),
  async run({ draftId }: OfDraft, { db, now }): Promise<Result<null>> {
    await db.draft.updateMany({ where: { id: draftId }, data: { savedAt: now, warnedAt: null } });
    await db.mail.deleteMany({ where: { draftId, kind: "idleDraft" } });
    return ok(null);
  },
});
