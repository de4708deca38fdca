import { editOf } from "../../db/history";
import { reverseImport } from "../../domain/draft/imports";
import { readStoredDraft } from "../../domain/draft/stored-format";
import { changesToUndo } from "../../domain/draft/undo";
import { fail, map, type Result } from "../../validation/result";
import { holderWithLock, type OfDraft } from "../drafts/policies";
import { storeEdits, writeChanges } from "../drafts/write-changes";
import { command } from "../use-case";

/** Puts back what a history entry replaced or removed. That is an edit too, so it can be undone in its turn. */
export const restoreEntry = command({
  allow: holderWithLock("owner"),
  async run(
    { draftId, entryId }: OfDraft & { readonly entryId: string },
    context,
    grant,
  ): Promise<Result<{ version: number }>> {
    const entry =
      /^\d{1,18}$/.test(entryId) &&
      (await context.db.historyEntry.findFirst({ where: { id: BigInt(entryId), draftId } }));
    if (!entry) return fail("not_found");
    const content = readStoredDraft(grant.draft);
    if (!content.ok) return fail("draft_unreadable");

    const reversed = reverseImport(editOf(entry), content.value);
    if (reversed && grant.draft.lockedAt) return fail("already_submitted");
    if (reversed?.edits.length)
      return map(await storeEdits(content.value, reversed, context, grant), ({ version }) => ({ version }));

    const changes = changesToUndo(editOf(entry), content.value.answers);
    const written = await writeChanges(content.value, changes, context, grant);
    return map(written, ({ version }) => ({ version }));
  },
});
