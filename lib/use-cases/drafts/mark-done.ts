import { announce } from "../../db/draft-events";
import { fail, ok, type Result } from "../../validation/result";
import { command } from "../use-case";
import { holderWithLock, type OfDraft } from "./policies";

/** An editor tells the others that their pages are finished, or takes that back. It locks nothing. */
export const markDone = command({
  allow: holderWithLock("editor"),
  async run(
    { draftId, done }: OfDraft & { readonly done: boolean },
    { db },
    { draft, linkId, name },
  ): Promise<Result<null>> {
    if (draft.lockedAt) return fail("already_submitted");
    await db.draftLink.updateMany({ where: { id: linkId }, data: { doneBy: done ? name : null } });
    await announce(db, draftId);
    return ok(null);
  },
});
