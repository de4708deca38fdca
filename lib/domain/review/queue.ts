import type { Status } from "../application/lifecycle";

export const SORTS = ["newest", "oldest", "name", "amount", "score"] as const;
export const FLAGS = ["toReview", "unassigned", "needsReviewer", "awaitsReply"] as const;

export type Sort = (typeof SORTS)[number];
export type Flag = (typeof FLAGS)[number];

export interface QueueFilter {
  /** One call's applications, or every call's. */
  readonly slug?: string;
  readonly q?: string;
  readonly status?: Status;
  readonly mine?: boolean;
  readonly flag?: Flag;
  /** By score is for admins, and leaves out what has been withdrawn. */
  readonly sort?: Sort;
}
