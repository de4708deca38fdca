import { recentSightings } from "../../db/presence";
import { dayAt } from "../../domain/calendar-date";
import { deadlineOf } from "../../domain/calls/schedule";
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
  readonly hasNoDeadline: boolean;
  readonly callRevision: number;
  readonly closesAt: Date;
  readonly closedAt: Date | null;
  readonly extendedUntil: Date | null;
  readonly timeZone: string;
  readonly done: readonly { id: string; name: string; pages: string[] }[];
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
    SELECT d.version, d.locked_at IS NOT NULL AS submitted, c.time_zone AS "timeZone",
           d.preview OR EXISTS (SELECT FROM applications WHERE draft_id = d.id) AS "hasNoDeadline",
           d.checked OR EXISTS (SELECT FROM draft_links WHERE id = ${linkId}::uuid AND checked) AS checked,
           c.revision AS "callRevision", c.closes_at AS "closesAt", c.closed_at AS "closedAt", d.extended_until AS "extendedUntil",
           (SELECT coalesce(jsonb_agg(jsonb_build_object('id', id, 'name', done_by, 'pages', pages) ORDER BY created_at), '[]')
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
      pages: access.pages.filter((page) => link.pages.length === 0 || link.pages.includes(page)),
    }))
    .filter(({ pages }) => pages.length > 0);
  const { version, checked, submitted, callRevision } = draft;
  const deadline = deadlineOf(draft, draft.extendedUntil);
  const closed = now >= deadline && !draft.hasNoDeadline;
  return ok({
    version,
    checked,
    submitted,
    callRevision,
    deadline: deadline.toISOString(),
    closed,
    access,
    today: dayAt(now, draft.timeZone),
    present,
    done,
  });
}
