import { LRUCache } from "lru-cache";
import type { DraftContent } from "../domain/draft/changes";

export interface RecentDraft {
  /** The stamp of the row of which this is a copy. */
  readonly stamp: string;
  readonly content: DraftContent;
  /** Of the answers, as JSON. */
  readonly size: number;
}

/**
 * Saves the reading and checking of a whole draft on each save. A copy is used only if its stamp is still the
 * row's, so no other instance need know of it.
 */
export const recentDrafts = new LRUCache<string, RecentDraft>({
  maxSize: 32 * 2 ** 20,
  sizeCalculation: ({ size, content }) => size + JSON.stringify(content.conflicts).length,
  ttl: 5 * 60_000,
});
