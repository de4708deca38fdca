import type { DraftAccess } from "../access";
import type { RuleContext } from "../call";
import type { DraftContent } from "./changes";

/** A draft as one person may see it: answers and conflicts are cut down to their pages. */
export interface DraftState extends DraftContent, RuleContext {
  readonly id: string;
  readonly version: number;
  readonly access: DraftAccess;
  /** The asker's own name; empty for the person who started the draft. */
  readonly you: string;
  /** Who last wrote the stored value, at each path that has a conflict. */
  readonly storedBy: Readonly<Record<string, string>>;
  readonly checked: boolean;
  readonly submitted: boolean;
  /** Told to owners alone. */
  readonly applicationId: string | null;
}
