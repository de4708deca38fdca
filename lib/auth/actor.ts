import type { StaffRole } from "../domain/access";

export interface Staff {
  readonly id: string;
  readonly name: string;
  readonly role: StaffRole;
}

/** Who is asking. One browser can be a guest and a member of staff at once. */
export interface Actor {
  /** The hash of a browser's guest cookie. */
  readonly visitorHash?: string;
  /** The draft link whose token came as a bearer token. */
  readonly linkId?: string;
  readonly staff?: Staff;
  /** Someone at the server's command line. */
  readonly operator?: true;
}

export const ANONYMOUS: Actor = {};
export const OPERATOR: Actor = { operator: true };

export function isAnonymous({ visitorHash, linkId, staff, operator }: Actor): boolean {
  return !visitorHash && !linkId && !staff && !operator;
}
