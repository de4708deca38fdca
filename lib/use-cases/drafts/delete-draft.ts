import { announce } from "../../db/draft-events";
import { fail, ok, type Result } from "../../validation/result";
import { command } from "../use-case";
import { holderWithLock, type OfDraft } from "./policies";

/** Its answers, history and links all go. */
export const deleteDraft = command({
  allow: holderWithLock("owner"),
  async run({ draftId }: OfDraft, { db }, { draft }): Promise<Result<null>> {
    if (draft.lockedAt || (await db.application.count({ where: { draftId } })) > 0)
      return fail("already_submitted");
    await db.draft.deleteMany({ where: { id: draftId } });
    await announce(db, draftId);
    return ok(null);
  },
});
