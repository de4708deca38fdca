import type { DraftContent } from "../draft/changes";
import type { Rubric } from "./rubric";

/** A reviewer's own score sheet. */
export interface SheetState extends DraftContent {
  readonly id: string;
  readonly applicationId: string;
  readonly version: number;
  readonly rubric: Pick<Rubric, "criteria" | "scale">;
  /** The asker's own name. */
  readonly you: string;
  readonly finished: boolean;
}
