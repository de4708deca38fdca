import { continuesBurst, type Burst } from "../domain/draft/bursts";
import type { Edit, RemovedRow } from "../domain/draft/changes";
import type { Database } from "./client";
import type { HistoryEntry } from "./generated/client";

export interface Authorship {
  readonly draftId: string;
  readonly authorId: string;
  readonly author: string;
  readonly version: number;
  readonly now: Date;
  /** Never part of a burst of typing. */
  readonly apart?: boolean;
}

/** Takes the same few statements however many edits there are. */
export async function recordEdits(db: Database, edits: readonly Edit[], by: Authorship): Promise<void> {
  const bursts = await latestBursts(db, edits, by);
  const extended: { id: string; after: unknown }[] = [];
  const fresh: Edit[] = [];
  for (const edit of edits) {
    const burst = bursts.get(edit.path);
    bursts.delete(edit.path);
    if (burst && edit.kind === "set" && continuesBurst(burst, edit, by.now)) {
      extended.push({ id: burst.id, after: edit.after });
    } else {
      fresh.push(edit);
    }
  }

  await db.$executeRaw`
    WITH extended AS (
      UPDATE draft_history h SET after = e.after, version = ${by.version}, at = ${by.now}
      FROM jsonb_to_recordset(${JSON.stringify(extended)}::jsonb) AS e (id bigint, after jsonb)
      WHERE h.id = e.id
    )
    INSERT INTO draft_history (draft_id, kind, path, before, after, author, author_id, first_version, version, started_at, at)
    SELECT ${by.draftId}::uuid, (edit->>'kind')::edit_kind, edit->>'path', edit->'before', edit->'after',
           ${by.author}, ${by.authorId}::uuid, ${by.version}, ${by.version}, ${by.now}, ${by.now}
    FROM jsonb_array_elements(${JSON.stringify(fresh)}::jsonb) AS edit`;
}

async function latestBursts(
  db: Database,
  edits: readonly Edit[],
  { draftId, authorId, apart }: Authorship,
): Promise<Map<string, Burst & { id: string }>> {
  const paths = edits.filter(({ kind }) => kind === "set").map(({ path }) => path);
  if (apart || paths.length === 0) return new Map();
  const rows = await db.$queryRaw<(Burst & { id: string; path: string })[]>`
    SELECT DISTINCT ON (path) path, id::text, after, started_at AS "startedAt", at
    FROM draft_history h
    WHERE draft_id = ${draftId}::uuid AND path = ANY(${paths}) AND kind = 'set' AND author_id = ${authorId}::uuid
    ORDER BY path, h.id DESC`;
  return new Map(rows.map((row) => [row.path, row]));
}

/** Each of these rows as it stood when it was last removed. */
export async function removedRows(
  db: Database,
  draftId: string,
  rowPaths: string[],
): Promise<Map<string, RemovedRow>> {
  if (rowPaths.length === 0) return new Map();
  const rows = await db.$queryRaw<{ path: string; before: RemovedRow }[]>`
    SELECT DISTINCT ON (path) path, before FROM draft_history
    WHERE draft_id = ${draftId}::uuid AND path = ANY(${rowPaths}) AND kind = 'removed'
    ORDER BY path, id DESC`;
  return new Map(rows.map(({ path, before }) => [path, before]));
}

/** Who last set each of these answers, or last removed each of these rows. */
export async function lastAuthors(
  db: Database,
  draftId: string,
  paths: string[],
): Promise<Map<string, string>> {
  if (paths.length === 0) return new Map();
  const rows = await db.$queryRaw<{ path: string; author: string }[]>`
    SELECT DISTINCT ON (path) path, author FROM draft_history
    WHERE draft_id = ${draftId}::uuid AND path = ANY(${paths}) AND kind IN ('set', 'removed')
    ORDER BY path, version DESC, id DESC`;
  return new Map(rows.map(({ path, author }) => [path, author]));
}

export function editOf({ kind, path, before, after }: HistoryEntry): Edit {
  return { kind, path, ...(before !== null && { before }), ...(after !== null && { after }) } as Edit;
}
