import { record } from "../../db/audit";
import { isUuid } from "../../db/ids";
import { ok, type Result } from "../../validation/result";
import { admin } from "../policies";
import { command } from "../use-case";

export const withdrawInvitation = command({
  allow: admin,
  async run({ invitationId }: { readonly invitationId: string }, { db, actor, now }): Promise<Result<null>> {
    if (isUuid(invitationId)) await db.staffInvitation.deleteMany({ where: { id: invitationId } });
    await record({ db, actor, now }, { action: "invitationWithdrawn" });
    return ok(null);
  },
});
