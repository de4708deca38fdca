import { ok, type Result } from "../../validation/result";
import { tablesFor, type Table } from "../exports/export-call";
import { staff } from "../policies";
import { query, type Nothing } from "../use-case";

/** The calls by which the queue can be filtered: those that have ever been open, and so are public. `tables` are those that the asker may export. */
export const listQueueCalls = query({
  allow: staff,
  async run(
    _input: Nothing,
    { db },
    asker,
  ): Promise<Result<{ slug: string; title: string; tables: Table[] }[]>> {
    const calls = await db.call.findMany({
      where: { openedAt: { not: null } },
      select: { slug: true, title: true, rubric: true },
      orderBy: { createdAt: "desc" },
    });
    return ok(calls.map((call) => ({ slug: call.slug, title: call.title, tables: tablesFor(asker, call) })));
  },
});
