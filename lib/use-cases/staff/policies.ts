import { hashToken } from "../../auth/tokens";
import type { StaffInvitation } from "../../db/generated/client";
import { fail, ok, type Result } from "../../validation/result";
import type { Context } from "../use-case";

export interface WithInvitation {
  readonly token: string;
}

export async function invited(
  { token }: WithInvitation,
  { db, now }: Context,
): Promise<Result<StaffInvitation>> {
  const invitation = await db.staffInvitation.findUnique({
    where: { tokenHash: hashToken(token), expiresAt: { gt: now } },
  });
  return invitation ? ok(invitation) : fail("invitation_unknown");
}
