import type { Database } from "./client";

/** The addresses that a draft's owners have verified. An address that was merely typed is never among them. */
export async function verifiedOwners(db: Database, draftId: string): Promise<string[]> {
  const owners = await db.$queryRaw<{ email: string }[]>`
    SELECT DISTINCT a.email FROM draft_links l
    JOIN draft_members m ON m.link_id = l.id JOIN applicants a ON a.visitor_hash = m.visitor_hash
    WHERE l.draft_id = ${draftId}::uuid AND l.role = 'owner' AND l.revoked_at IS NULL`;
  return owners.map(({ email }) => email);
}
