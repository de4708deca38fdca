import type { Prisma } from "./generated/client";

/** `whyLinkIsDead`, as a filter. */
export function livingAt(now: Date): Prisma.DraftLinkWhereInput {
  return { revokedAt: null, OR: [{ expiresAt: null }, { expiresAt: { gt: now } }] };
}
