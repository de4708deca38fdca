import type { Whereabouts } from "../domain/draft/draft-state";
import type { Database } from "./client";

// A tab reports every 20 seconds, so this forgives one lost report.
const LIFETIME_MS = 45_000;
const MOST_SHOWN = 50;

export interface Tab {
  readonly linkId: string;
  readonly clientId: string;
}

export interface Sighting extends Tab, Whereabouts {
  readonly personId: string;
  readonly name: string;
}

const oldestAt = (now: Date): Date => new Date(now.getTime() - LIFETIME_MS);

export async function recordSighting(db: Database, sighting: Sighting, now: Date): Promise<void> {
  const { linkId, clientId, personId, name, page, path } = sighting;
  await db.$executeRaw`
    WITH gone AS (
      DELETE FROM draft_presence WHERE link_id = ${linkId}::uuid AND client_id <> ${clientId} AND seen_at < ${oldestAt(now)}
    )
    INSERT INTO draft_presence (link_id, client_id, person_id, name, page, path, seen_at)
    VALUES (${linkId}::uuid, ${clientId}, ${personId}::uuid, ${name}, ${page}, ${path}, ${now})
    ON CONFLICT (link_id, client_id) DO UPDATE SET page = excluded.page, path = excluded.path, seen_at = excluded.seen_at`;
}

export async function forgetTab(db: Database, tab: Tab): Promise<void> {
  await db.presence.deleteMany({ where: tab });
}

export function recentSightings(db: Database, draftId: string, now: Date): Promise<Sighting[]> {
  return db.$queryRaw<Sighting[]>`
    SELECT p.link_id AS "linkId", p.client_id AS "clientId", p.person_id AS "personId", p.name, p.page, p.path
    FROM draft_presence p JOIN draft_links l ON l.id = p.link_id
    WHERE l.draft_id = ${draftId}::uuid AND l.revoked_at IS NULL AND p.seen_at >= ${oldestAt(now)}
    ORDER BY p.name, p.client_id LIMIT ${MOST_SHOWN}`;
}
