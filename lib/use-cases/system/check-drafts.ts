import { readStoredDraft } from "../../domain/draft/stored-format";
import { errorsOf, ok, type Result } from "../../validation/result";
import { operator } from "../policies";
import { query, type Nothing } from "../use-case";

const DRAFTS_IN_MEMORY = 100;

export interface DraftReport {
  readonly total: number;
  readonly unreadable: readonly { readonly id: string; readonly at: string }[];
}

export const checkDrafts = query({
  allow: operator,
  async run(_input: Nothing, { db }): Promise<Result<DraftReport>> {
    const unreadable: { id: string; at: string }[] = [];
    let total = 0;
    let last: string | undefined;
    do {
      const drafts = await db.draft.findMany({
        where: { id: { gt: last } },
        orderBy: { id: "asc" },
        take: DRAFTS_IN_MEMORY,
      });
      for (const draft of drafts) {
        unreadable.push(
          ...errorsOf(readStoredDraft(draft)).map(({ args }) => ({ id: draft.id, at: String(args.at) })),
        );
      }
      total += drafts.length;
      last = drafts.at(-1)?.id;
    } while (last !== undefined);
    return ok({ total, unreadable });
  },
});
