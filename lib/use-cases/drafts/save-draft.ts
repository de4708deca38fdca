import { formForPaths } from "../../db/calls";
import { storeUsedSequences, usedSequences } from "../../db/drafts";
import type { Batch } from "../../domain/draft/changes";
import type { AnswerValue } from "../../domain/draft/draft-application";
import { isOnPages } from "../../domain/draft/pages";
import { valueAt } from "../../domain/draft/paths";
import { hasUsed, withUsed } from "../../domain/draft/sequences";
import { readStoredDraft } from "../../domain/draft/stored-format";
import { fail, ok, type Result } from "../../validation/result";
import { command } from "../use-case";
import { holderWithLock, type OfDraft } from "./policies";
import { writeChanges, type Written } from "./write-changes";

export interface Saved {
  readonly version: number;
  /** Whether this very request made `version`. A repeat does not, nor does a batch that alters nothing. */
  readonly changed: boolean;
  /** The open conflicts at the answers that the batch named. `stored` is `null` if the row was removed. */
  readonly conflicts: readonly { path: string; stored: AnswerValue | null; incoming: AnswerValue }[];
}

export const saveDraft = command({
  allow: holderWithLock("editor"),
  async run({ clientId, sequence, changes }: OfDraft & Batch, context, grant): Promise<Result<Saved>> {
    const { draft, linkId, access } = grant;
    const content = readStoredDraft(draft);
    if (!content.ok) return fail("draft_unreadable");

    const named = new Set(
      changes.map((change) => ("rowId" in change ? `${change.path}.${change.rowId}` : change.path)),
    );
    const isNamed = (path: string): boolean => named.has(path) || named.has(path.split(".", 2).join("."));
    const form = await formForPaths(context.db, draft.id, [...named]);
    const receipt = ({ version, answers, conflicts }: Written): Result<Saved> =>
      ok({
        version,
        changed: version > draft.version,
        conflicts: conflicts
          .filter(({ path }) => isNamed(path) && isOnPages(path, access.pages, form))
          .map(({ path, incoming }) => ({ path, stored: valueAt(answers, path), incoming })),
      });

    // A repeat is acknowledged even after submit: it tells a client whose reply was lost that its change got in.
    const used = await usedSequences(context.db, linkId, clientId);
    if (hasUsed(used, sequence)) return receipt({ ...content.value, version: draft.version });

    const written = await writeChanges({ content: content.value, changes, clientId }, context, grant);
    if (!written.ok) return written;
    await storeUsedSequences(context.db, linkId, clientId, withUsed(used, sequence));
    return receipt(written.value);
  },
});
