import { isUuid } from "../../db/ids";
import { ordering, readableBy } from "../../db/queue-sql";
import type { QueueFilter } from "../../domain/review/queue";
import { fail, ok, type Result } from "../../validation/result";
import type { OfApplication } from "../applications/policies";
import { query } from "../use-case";
import { walk } from "./walk";
import { browser } from "./policies";

export interface Neighbours {
  readonly previous: string | null;
  readonly next: string | null;
}

/** The application itself need not match the filter any more, as when its review has just been finished. */
export const getNeighbours = query({
  allow: browser,
  async run(
    { applicationId: id }: QueueFilter & OfApplication,
    { db },
    browsing,
  ): Promise<Result<Neighbours>> {
    const { sort, onlooker } = browsing;
    const [place] = !isUuid(id)
      ? []
      : await db.$queryRaw<{ key: string }[]>`
          SELECT to_json(${ordering(sort, false, onlooker).key}) #>> '{}' AS key
          FROM applications a WHERE a.id = ${id}::uuid AND ${readableBy(onlooker.staff)}`;
    if (!place) return fail("not_found");
    const beside = async (backwards: boolean): Promise<string | null> =>
      (await walk(db, browsing, { ...place, id, backwards }, 1))[0]?.id ?? null;
    return ok({ previous: await beside(true), next: await beside(false) });
  },
});
