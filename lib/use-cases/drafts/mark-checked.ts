import { announce } from "../../db/draft-events";
import { ok, type Result } from "../../validation/result";
import { command } from "../use-case";
import { holderWithLock, type OfDraft } from "./policies";

/** From now on the form shows its errors, to everyone and after a reload. */
export const markChecked = command({
  allow: holderWithLock("editor"),
  async run({ draftId }: OfDraft, { db }): Promise<Result<null>> {
    await db.draft.updateMany({ where: { id: draftId, checked: false }, data: { checked: true } });
    await announce(db, draftId);
    return ok(null);
  },
});
