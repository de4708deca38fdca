import type { Edit } from "./changes";
import type { AnswerValue } from "./draft-application";
import { parsePath } from "./paths";

const PAUSE_MS = 60_000;
const LONGEST_BURST_MS = 10 * 60_000;
const LARGE_DELETION = 20;

/** One person's latest history entry for an answer. */
export interface Burst {
  readonly after: AnswerValue;
  readonly startedAt: Date;
  readonly at: Date;
}

function deletedLength(before: string, after: string): number {
  const shortest = Math.min(before.length, after.length);
  let kept = 0;
  while (kept < shortest && before[kept] === after[kept]) kept++;
  for (let tail = 1; kept < shortest && before.at(-tail) === after.at(-tail); tail++) kept++;
  return before.length - kept;
}

/** Whether an edit extends a history entry, so that history grows with edits and not with keystrokes. */
export function continuesBurst(burst: Burst, edit: Edit & { kind: "set" }, now: Date): boolean {
  const { before, after } = edit;
  if (typeof before !== "string" || typeof after !== "string") return false;
  if (now.getTime() - burst.at.getTime() > PAUSE_MS) return false;
  if (now.getTime() - burst.startedAt.getTime() > LONGEST_BURST_MS) return false;
  // Clearing or pasting over a passage starts an entry, so that what it destroyed can be put back.
  if (after === "" || deletedLength(before, after) >= LARGE_DELETION) return false;
  // Two people can type in one long answer at once, each in a burst of their own.
  return burst.after === before || parsePath(edit.path)?.kind === "long";
}
