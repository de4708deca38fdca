import type { Call } from "../domain/call";
import type { Database } from "./client";
import type { Call as CallRow } from "./generated/client";
import { isSlug } from "./ids";

export function toCall(row: CallRow): Call {
  const { slug, title, description, currency, locale, timeZone, minimumAge } = row;
  return {
    ...{ slug, title, description, currency, locale, timeZone, minimumAge },
    minAmount: Number(row.minAmount),
    maxAmount: Number(row.maxAmount),
    closesAt: row.closesAt.toISOString(),
  };
}

export async function findCall(db: Database, slug: string): Promise<CallRow | null> {
  return isSlug(slug) ? db.call.findUnique({ where: { slug } }) : null;
}
