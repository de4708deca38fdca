import { findImport } from "../../db/history";
import { IMPORT_ID, importOfRow, pathOfImport, undoImport } from "../../domain/draft/imports";
import { fail, ok, type Result } from "../../validation/result";
import { editableAt } from "../drafts/editable-content";
import { holderWithLock, type OfDraft } from "../drafts/policies";
import { storeEdits } from "../drafts/write-changes";
import { command } from "../use-case";

/** `kept` counts the rows that stay because someone has typed in them since. */
export const undoStatementImport = command({
  allow: holderWithLock("editor"),
  async run(
    { draftId, importId }: OfDraft & { readonly importId: string },
    context,
    grant,
  ): Promise<Result<{ kept: number }>> {
    const editable = await editableAt("transactions", context.db, grant);
    if (!editable.ok) return editable;
    const path = pathOfImport(importId);
    const imported = IMPORT_ID.test(importId) && (await findImport(context.db, draftId, path));
    if (!imported) return fail("not_found");
    const applied = undoImport(editable.value.content, path, imported);
    const stored = await storeEdits(editable.value.content, applied, context, grant);
    const kept = applied.answers.transactions?.filter(
      ({ rowId }) => importOfRow(`transactions.${rowId}`) === path,
    );
    return stored.ok ? ok({ kept: kept?.length ?? 0 }) : stored;
  },
});
