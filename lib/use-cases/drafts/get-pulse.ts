import { recentSightings } from "../../db/presence";
import { pagesOfLinks } from "../../domain/access";
import { dayAt } from "../../domain/calendar-date";
import type { DraftPulse } from "../../domain/draft/draft-state";
import { fail, ok, type Result } from "../../validation/result";
import { query, type Context } from "../use-case";
import { holder, type Holder, type OfDraft } from "./policies";

interface Input extends OfDraft {
  /** The asking tab, which is left out of `present`. */
  readonly clientId?: string;
}

interface PulseRow {
  readonly version: number;
  readonly checked: boolean;
  readonly submitted: boolean;
  readonly timeZone: string;
  readonly done: readonly { id: string; name: string; role: "editor"; pages: string[] }[];
}

export const getPulse = query({
  allow: holder("viewer"),
  run: readPulse,
});

export async function readPulse(
  { draftId, clientId }: Input,
  { db, now }: Context,
  { access, linkId, personId }: Holder,
): Promise<Result<DraftPulse>> {
  const [draft] = await db.$queryRaw<PulseRow[]>`
    SELECT d.version, d.checked, d.locked_at IS NOT NULL AS submitted, c.time_zone AS "timeZone",
           (SELECT coalesce(jsonb_agg(jsonb_build_object('id', id, 'name', done_by, 'role', role, 'pages', pages) ORDER BY created_at), '[]')
            FROM draft_links WHERE draft_id = d.id AND done_by IS NOT NULL AND revoked_at IS NULL) AS done
    FROM drafts d JOIN calls c ON c.id = d.call_id WHERE d.id = ${draftId}::uuid`;
  if (!draft) return fail("not_found");

  const sightings = await recentSightings(db, draftId, now);
  const present = sightings
    .filter((tab) => tab.clientId !== clientId && (tab.page === null || access.pages.includes(tab.page)))
    .map(({ name, page, path, ...tab }) => ({ name, page, path, isYou: tab.personId === personId }));
  const done = draft.done
    .map((link) => ({
      name: link.name,
      isYou: link.id === linkId,
      pages: pagesOfLinks([link]).filter((page) => access.pages.includes(page)),
    }))
    .filter(({ pages }) => pages.length > 0);
  const { version, checked, submitted } = draft;
  return ok({ version, checked, submitted, access, today: dayAt(now, draft.timeZone), present, done });
}
