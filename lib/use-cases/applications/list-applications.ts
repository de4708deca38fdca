import { findCall } from "../../db/calls";
import { isUuid } from "../../db/ids";
import { toDecimal } from "../../domain/money";
import { fail, ok, type Result } from "../../validation/result";
import { staff } from "../policies";
import { query } from "../use-case";

interface Input {
  /** One call's applications, or every call's. */
  readonly slug?: string;
  readonly limit: number;
  /** A `nextCursor` or `previousCursor` from an earlier page. */
  readonly cursor?: string;
}

export interface ListedApplication {
  readonly id: string;
  readonly reference: string;
  readonly status: string;
  readonly submittedAt: string;
  readonly name: string;
  readonly university: string;
  readonly amount: string;
  readonly currency: string;
  readonly call: {
    readonly slug: string;
    readonly title: string;
    readonly locale: string;
    readonly timeZone: string;
  };
}

export interface ApplicationPage {
  readonly items: readonly ListedApplication[];
  readonly nextCursor: string | null;
  readonly previousCursor: string | null;
}

const cursorAt = (direction: "after" | "before", item: ListedApplication | undefined): string | null =>
  item ? `${direction}.${Date.parse(item.submittedAt)}.${item.id}` : null;

/** Newest first. A cursor names a place in that order, so new submissions never shift a page. */
export const listApplications = query({
  allow: staff,
  async run({ slug, limit, cursor }: Input, { db }): Promise<Result<ApplicationPage>> {
    const call = slug === undefined ? undefined : await findCall(db, slug);
    if (call === null) return fail("not_found");
    const [, direction, time, id = ""] = /^(after|before)\.(\d{1,14})\.(.+)$/.exec(cursor ?? "") ?? [];
    if (cursor !== undefined && !isUuid(id)) return fail("cursor_invalid", {}, "cursor");

    const backwards = direction === "before";
    const [beyond, upTo, order] = backwards
      ? (["gt", "gte", "asc"] as const)
      : (["lt", "lte", "desc"] as const);
    const at = new Date(Number(time));
    const fromCursor = {
      submittedAt: { [upTo]: at },
      OR: [{ submittedAt: { [beyond]: at } }, { id: { [beyond]: id } }],
    };
    const rows = await db.application.findMany({
      where: { callId: call?.id, ...(direction && fromCursor) },
      orderBy: [{ submittedAt: order }, { id: order }],
      take: limit + 1,
      include: {
        call: { select: { slug: true, title: true, locale: true, timeZone: true } },
        personal: { select: { name: true } },
        education: { select: { university: true } },
        purpose: { select: { amount: true } },
      },
    });

    const items = rows.slice(0, limit).map((row) => ({
      id: row.id,
      reference: row.reference,
      status: row.status,
      submittedAt: row.submittedAt.toISOString(),
      name: row.personal?.name ?? "",
      university: row.education?.university ?? "",
      amount: toDecimal(row.purpose?.amount ?? 0, row.currency),
      currency: row.currency,
      call: row.call,
    }));
    if (backwards) items.reverse();
    const more = rows.length > limit;
    return ok({
      items,
      nextCursor: backwards || more ? cursorAt("after", items.at(-1)) : null,
      previousCursor: (backwards ? more : direction) ? cursorAt("before", items[0]) : null,
    });
  },
});
