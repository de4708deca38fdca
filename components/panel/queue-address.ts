import { STATUSES } from "@/lib/domain/application/lifecycle";
import { FLAGS, SORTS, type QueueFilter } from "@/lib/domain/review/queue";

/** What is not understood is left out, so that a mistyped address still shows a list. */
export function filterIn(query: URLSearchParams): QueueFilter {
  const oneOf = <T>(name: string, known: readonly T[]): T | undefined =>
    known.find((each) => each === query.get(name));
  return {
    slug: query.get("call") || undefined,
    q: query.get("q")?.trim() || undefined,
    status: oneOf("status", STATUSES),
    mine: Boolean(query.get("mine")) || undefined,
    flag: oneOf("flag", FLAGS),
    sort: oneOf("sort", SORTS),
  };
}

/** `path`, with the queue's filter and any further parameters. */
export function addressIn(
  path: string,
  { slug, ...filter }: QueueFilter,
  more: Readonly<Record<string, string | number | null | undefined>> = {},
): string {
  const given = Object.entries({ call: slug, ...filter, ...more }).filter(([, value]) => value);
  const query = new URLSearchParams(given.map(([name, value]) => [name, String(value)])).toString();
  return query ? `${path}?${query}` : path;
}
