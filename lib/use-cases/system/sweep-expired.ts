import { ok, type Result } from "../../validation/result";
import { operator } from "../policies";
import { command, type Nothing } from "../use-case";

/** Deletes what has run out. None of it would be honoured any more. */
export const sweepExpired = command({
  allow: operator,
  async run(_input: Nothing, { db, now }): Promise<Result<null>> {
    const expired = { where: { expiresAt: { lt: now } } };
    await db.emailCode.deleteMany(expired);
    await db.applicantSession.deleteMany(expired);
    await db.passwordReset.deleteMany(expired);
    await db.staffInvitation.deleteMany(expired);
    await db.rateLimit.deleteMany({ where: { expire: { lt: now.getTime() } } });
    return ok(null);
  },
});
