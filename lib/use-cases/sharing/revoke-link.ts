import { announce } from "../../db/draft-events";
import { isUuid } from "../../db/ids";
import { fail, ok, type Result } from "../../validation/result";
import { holderWithLock, type OfDraft } from "../drafts/policies";
import { command } from "../use-case";

export const revokeLink = command({
  allow: holderWithLock("owner"),
  async run(
    { draftId, linkId }: OfDraft & { readonly linkId: string },
    { db, now },
    owner,
  ): Promise<Result<null>> {
    // So a draft always keeps an owner who can reach it.
    if (linkId === owner.linkId) return fail("link_in_use");
    const link = isUuid(linkId) ? await db.draftLink.findFirst({ where: { id: linkId, draftId } }) : null;
    if (!link) return fail("not_found");
    await db.draftLink.updateMany({ where: { id: linkId, revokedAt: null }, data: { revokedAt: now } });
    await announce(db, draftId);
    return ok(null);
  },
});
