import { formForPaths } from "../../db/calls";
import { announce } from "../../db/draft-events";
import { storeContent, type DraftRecord } from "../../db/drafts";
import { lastAuthors, recordEdits, removedRows } from "../../db/history";
import { applyChanges, type Applied, type Past } from "../../domain/draft/apply-changes";
import { AnswerEditor } from "../../domain/draft/answer-editor";
import type { Change, DraftContent } from "../../domain/draft/changes";
import { admitChanges, withinLimits } from "../../domain/draft/limits";
import { isOnPages, pageOf } from "../../domain/draft/pages";
import { controlsOf, parsePath, questionsOfRow, rowPath, type RowAddress } from "../../domain/draft/paths";
import { fail, ok, type Result } from "../../validation/result";
import type { Context } from "../use-case";
import type { Holder } from "./policies";

export interface Written extends DraftContent {
  readonly version: number;
}

interface Write {
  readonly content: DraftContent;
  readonly changes: readonly Change[];
  readonly clientId: string;
  /** Gets history entries of its own, even in the middle of a burst of typing. */
  readonly apart?: boolean;
}

/** The caller holds the draft's lock. */
export async function writeChanges(
  { content, changes: unchecked, clientId, apart }: Write,
  context: Context,
  grant: Holder & { readonly draft: DraftRecord },
): Promise<Result<Written>> {
  const { draft, access, name } = grant;
  if (draft.lockedAt) return fail("already_submitted");
  const admitted = admitChanges(unchecked);
  if (!admitted.ok) return admitted;
  const changes = admitted.value;
  const form = await formForPaths(
    context.db,
    draft.id,
    changes.map(({ path }) => path),
  );
  const outside = changes.find(({ path }) => !isOnPages(path, access.editablePages, form));
  if (outside) return fail(pageOf(outside.path, form) ? "page_forbidden" : "path_unknown", {}, outside.path);

  const past = await recall(draft.id, content, changes, context);
  const applied = applyChanges(content, changes, { clientId, author: name }, past);
  const { conflicts, edits, strayPaths } = applied;
  const isIdle =
    edits.length + strayPaths.length === 0 && JSON.stringify(conflicts) === JSON.stringify(content.conflicts);
  return isIdle ? ok({ ...content, version: draft.version }) : storeEdits(applied, context, grant, apart);
}

/** The one way in which answers change: within the limits, with their history, and announced to open tabs. */
export async function storeEdits(
  applied: Applied,
  { db, now }: Context,
  { draft, personId, name }: Holder & { readonly draft: DraftRecord },
  apart?: boolean,
): Promise<Result<Written>> {
  const allowed = withinLimits(applied);
  if (!allowed.ok) return allowed;
  const { answers, conflicts, edits } = applied;
  const version = draft.version + 1;
  await storeContent(db, { id: draft.id, version }, applied, now);
  await recordEdits(db, edits, { draftId: draft.id, authorId: personId, author: name, version, now, apart });
  await announce(db, draft.id);
  return ok({ answers, conflicts, version });
}

/** Reads the history only for changes that touch a missing row or remove one, which plain typing never does. */
async function recall(
  draftId: string,
  content: DraftContent,
  changes: readonly Change[],
  { db }: Context,
): Promise<Past> {
  const editor = new AnswerEditor(content.answers);
  const rowOf = (change: Change): RowAddress | undefined =>
    "rowId" in change ? { list: change.path, rowId: change.rowId } : parsePath(change.path)?.row;
  const missing = changes.flatMap((change) => rowOf(change) ?? []).filter((row) => !editor.row(row));
  const doomed = changes.flatMap((change) => (change.op === "remove" && change.was && rowOf(change)) || []);
  return {
    removedRows: await removedRows(db, draftId, [...new Set(missing.map(rowPath))]),
    lastAuthors: await lastAuthors(db, draftId, doomed.flatMap(questionsOfRow).flatMap(controlsOf)),
  };
}
