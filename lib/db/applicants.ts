import type { Database } from "./client";

/** The addresses that each draft's owners have verified. An address that was merely typed is never among them. */
export async function verifiedOwnersOf(
  db: Database,
  draftIds: readonly string[],
): Promise<Map<string, string[]>> {
  const drafts = await db.$queryRaw<{ id: string; emails: string[] }[]>`
    SELECT l.draft_id AS id, array_agg(DISTINCT a.email) AS emails FROM draft_links l
    JOIN draft_members m ON m.link_id = l.id JOIN applicants a ON a.visitor_hash = m.visitor_hash
    WHERE l.draft_id = ANY(${draftIds}::uuid[]) AND l.role = 'owner' AND l.revoked_at IS NULL GROUP BY l.draft_id`;
  return new Map(drafts.map(({ id, emails }) => [id, emails]));
}

export async function verifiedOwners(db: Database, draftId: string): Promise<string[]> {
  return (await verifiedOwnersOf(db, [draftId])).get(draftId) ?? [];
}
