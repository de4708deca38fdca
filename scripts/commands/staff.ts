import { OPERATOR } from "../../lib/auth/actor";
import type { Settings } from "../../lib/config/settings";
import type { StaffRole } from "../../lib/domain/access";
import { dispatch } from "../../lib/use-cases/dispatch";
import { orRefuse } from "../startup/refusal";

export function invitationUrl({ appUrl }: Settings, token: string): string {
  return `${appUrl}/staff/join/${token}`;
}

export async function createToken(role: StaffRole): Promise<number> {
  console.log(orRefuse(await dispatch({ type: "createApiToken", role }, OPERATOR)).token);
  return 0;
}

export async function inviteStaff(settings: Settings, role: StaffRole): Promise<number> {
  console.log(
    invitationUrl(settings, orRefuse(await dispatch({ type: "inviteStaff", role }, OPERATOR)).token),
  );
  return 0;
}
