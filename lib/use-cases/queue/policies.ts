import { findCall } from "../../db/calls";
import { onlookerFor, type Onlooker, type Selection } from "../../db/queue-sql";
import type { QueueFilter, Sort } from "../../domain/review/queue";
import { fail, ok, type Result } from "../../validation/result";
import { staff } from "../policies";
import type { Context } from "../use-case";

export interface Browsing {
  readonly onlooker: Onlooker;
  readonly selection: Selection;
  readonly sort: Sort;
}

/** Any member of staff. What they then find is cut down to what they may read. */
export async function browser({ slug, ...filter }: QueueFilter, context: Context): Promise<Result<Browsing>> {
  const allowed = staff(null, context);
  if (!allowed.ok) return allowed;
  // The order would tell a reviewer the others' scores.
  if (filter.sort === "score" && allowed.value.role !== "admin") return fail("forbidden");
  const call = slug === undefined ? undefined : await findCall(context.db, slug);
  if (call === null) return fail("not_found");
  return ok({
    onlooker: await onlookerFor(context.db, allowed.value),
    selection: { ...filter, callId: call?.id },
    sort: filter.sort ?? "newest",
  });
}
