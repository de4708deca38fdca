import { announce } from "../../db/draft-events";
import { ok, type Result } from "../../validation/result";
import { command } from "../use-case";
import { holderWithLock, type OfDraft } from "./policies";

/** From now on the form shows its errors, after a reload too: to everyone if the owner checks, else to the editor alone. */
export const markChecked = command({
  allow: holderWithLock("editor"),
  async run({ draftId }: OfDraft, { db }, { access, linkId }): Promise<Result<null>> {
    if (access.role !== "owner")
      await db.draftLink.updateMany({ where: { id: linkId }, data: { checked: true } });
    else await db.draft.updateMany({ where: { id: draftId, checked: false }, data: { checked: true } });
    await announce(db, draftId);
    return ok(null);
  },
});
