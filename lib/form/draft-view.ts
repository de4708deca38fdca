import { AnswerEditor } from "../domain/draft/answer-editor";
import { applyChanges } from "../domain/draft/apply-changes";
import type { DraftContent } from "../domain/draft/changes";
import type { AnswerValue } from "../domain/draft/draft-application";
import type { DraftState } from "../domain/draft/draft-state";
import type { PageName } from "../domain/draft/pages";
import { parseControlPath } from "../domain/draft/paths";
import type { Problem } from "../validation/result";
import { changesIn, type Unsent } from "./outbox";

export type SaveStatus = "saved" | "saving" | "retrying" | "unsaved";

/** What the person sees: the stored draft with their unsent changes on top. */
export interface DraftView extends DraftState {
  /** The pages that the call asks and this person may see. */
  readonly pages: readonly PageName[];
  readonly status: SaveStatus;
  readonly unsent: Unsent;
  /** Why the server has stopped serving this draft to this browser, if it has. */
  readonly barredBy: Problem | undefined;
  /** False if the browser refuses to store unsent changes. */
  readonly keptOnDevice: boolean;
  /** A control's value; `null` if its row is gone. While one's own typing is in conflict, it is that typing. */
  readonly shownAt: (path: string) => AnswerValue | null;
}

export function overlay(
  stored: DraftState,
  unsent: Unsent,
  clientId: string,
): DraftContent & Pick<DraftView, "shownAt"> {
  const changes = changesIn(unsent);
  const { answers, conflicts } =
    changes.length === 0 ? stored : applyChanges(stored, changes, { clientId, author: stored.you });
  const editor = new AnswerEditor(answers);
  const shownAt = (path: string): AnswerValue | null => {
    const own = conflicts.findLast((conflict) => conflict.path === path && conflict.clientId === clientId);
    const parsed = parseControlPath(path);
    return own?.incoming ?? (parsed ? editor.get(parsed) : null);
  };
  return { answers, conflicts, shownAt };
}
