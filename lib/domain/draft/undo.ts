import type { Change, Edit } from "./changes";
import type { DraftApplication } from "./draft-application";
import { rowNumber, rowOfPath, valueAt } from "./paths";

/** The changes that bring back what an edit took away. None, if it took nothing or that is back already. */
export function changesToUndo(edit: Edit, answers: DraftApplication): Change[] {
  const row = rowOfPath(edit.path);
  const bringBackRow: Change[] =
    row && rowNumber(answers, row) === 0 ? [{ op: "add", path: row.list, rowId: row.rowId }] : [];
  if (edit.kind === "removed") return bringBackRow;
  if (edit.kind !== "set" && edit.kind !== "discarded") return [];

  const current = valueAt(answers, edit.path);
  if (edit.before === "" || edit.before === current) return [];
  // With `was`, conflicts at the path stay for someone to settle.
  return [...bringBackRow, { op: "set", path: edit.path, value: edit.before, was: current ?? undefined }];
}
