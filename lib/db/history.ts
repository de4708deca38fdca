import { continueBurst, type Burst } from "../domain/draft/bursts";
import type { Edit, Import, RemovedRow } from "../domain/draft/changes";
import { importOfRow } from "../domain/draft/imports";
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

/** A stored entry has an id, and a new one its edit. */
interface Entry {
  readonly id?: string;
  readonly edit?: Edit;
  burst: Burst | undefined;
}

/** Takes the same few statements however many edits there are. */
export async function recordEdits(db: Database, edits: readonly Edit[], by: Authorship): Promise<void> {
  const bursts = await latestBursts(db, edits, by);
  const entries: Entry[] = [];
  const latest = new Map<string, Entry>();
  for (const edit of edits) {
    const entry = latest.get(edit.path) ?? bursts.get(edit.path);
    const [continued, next] = (entry?.burst && continueBurst(entry.burst, edit, by.now)) ?? [];
    if (entry?.burst && continued) {
      if (!latest.has(edit.path)) entries.push(entry);
      entry.burst = { ...entry.burst, ...continued };
      latest.set(edit.path, entry);
      if (!next) continue;
    }
    const run =
      next ??
      (edit.kind === "set" && typeof edit.after === "string"
        ? { before: String(edit.before), fullest: edit.after, after: edit.after }
        : undefined);
    const fresh = { edit, burst: run && { ...run, startedAt: by.now, at: by.now } };
    entries.push(fresh);
    latest.set(edit.path, fresh);
  }

  const rows = entries.map(({ id, edit, burst }) => ({
    id,
    ...edit,
    ...(burst && {
      before: burst.before,
      after: burst.after,
      fullest: burst.fullest === burst.after ? undefined : burst.fullest,
    }),
  }));
  await db.$executeRaw`
    WITH entries AS (SELECT jsonb_array_elements(${JSON.stringify(rows)}::jsonb) AS entry),
    extended AS (
      UPDATE draft_history
      SET before = entry->'before', after = entry->'after', fullest = entry->'fullest', version = ${by.version}, at = ${by.now}
      FROM entries WHERE id = (entry->>'id')::bigint
    )
    INSERT INTO draft_history (draft_id, kind, path, before, after, fullest, author, author_id, first_version, version, started_at, at)
    SELECT ${by.draftId}::uuid, (entry->>'kind')::edit_kind, entry->>'path', entry->'before', entry->'after', entry->'fullest',
           ${by.author}, ${by.authorId}::uuid, ${by.version}, ${by.version}, ${by.now}, ${by.now}
    FROM entries WHERE entry->>'id' IS NULL`;
}

async function latestBursts(
  db: Database,
  edits: readonly Edit[],
  { draftId, authorId, apart }: Authorship,
): Promise<Map<string, Entry>> {
  const paths = edits.filter(({ kind }) => kind === "set").map(({ path }) => path);
  if (apart || paths.length === 0) return new Map();
  const rows = await db.$queryRaw<(Burst & { id: string; path: string })[]>`
    SELECT DISTINCT ON (path) path, id::text, before, after, coalesce(fullest, after) AS fullest, started_at AS "startedAt", at
    FROM draft_history h
    WHERE draft_id = ${draftId}::uuid AND path = ANY(${paths}) AND kind = 'set' AND author_id = ${authorId}::uuid
    ORDER BY path, h.id DESC`;
  return new Map(rows.map(({ id, path, ...burst }) => [path, { id, burst }]));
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
  const imports = [...new Set(rowPaths.flatMap((path) => importOfRow(path) ?? []))];
  const undone =
    imports.length === 0
      ? []
      : await db.$queryRaw<{ before: Import }[]>`
    SELECT before FROM draft_history
    WHERE draft_id = ${draftId}::uuid AND path = ANY(${imports}) AND kind = 'importUndone' ORDER BY id`;
  const ofImports = undone.flatMap(({ before }) =>
    before.rows.map((row) => [`transactions.${row.rowId}`, { row, position: Infinity }] as const),
  );
  return new Map([...ofImports, ...rows.map(({ path, before }) => [path, before] as const)]);
}

/** As it was first made. */
export async function findImport(db: Database, draftId: string, path: string): Promise<Import | undefined> {
  const entry = await db.historyEntry.findFirst({
    where: { draftId, path, kind: "imported" },
    orderBy: { id: "asc" },
  });
  return entry?.after as Import | undefined;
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
