import { hashToken, newToken } from "../../auth/tokens";
import type { StaffRole } from "../../domain/access";
import { fail, ok, type Result } from "../../validation/result";
import { operator } from "../policies";
import { command } from "../use-case";

const LIFETIME_MS = 7 * 24 * 60 * 60 * 1000;

interface Input {
  readonly role: StaffRole;
  /** An invitation that holds only until an admin exists. */
  readonly firstAdmin?: boolean;
}

export const inviteStaff = command({
  allow: operator,
  async run({ role, firstAdmin }: Input, { db, now }): Promise<Result<{ token: string }>> {
    if (firstAdmin && (await db.user.count({ where: { role: "admin" } })) > 0) return fail("admin_exists");
    const token = newToken();
    const expiresAt = new Date(now.getTime() + LIFETIME_MS);
    await db.staffInvitation.create({ data: { role, firstAdmin, expiresAt, tokenHash: hashToken(token) } });
    return ok({ token });
  },
});
