import { record } from "../../db/audit";
import { isUuid } from "../../db/ids";
import { fail, ok, type Result } from "../../validation/result";
import { staff } from "../policies";
import { command } from "../use-case";

/** One's own, or for an admin anyone's. */
export const revokeApiToken = command({
  allow: staff,
  async run(
    { tokenId }: { readonly tokenId: string },
    { db, actor, now },
    { id, role },
  ): Promise<Result<null>> {
    const revoked =
      isUuid(tokenId) &&
      (await db.apiToken.deleteMany({ where: { id: tokenId, userId: role === "admin" ? undefined : id } }));
    if (!revoked || revoked.count === 0) return fail("not_found");
    await record({ db, actor, now }, { action: "tokenRevoked" });
    return ok(null);
  },
});
