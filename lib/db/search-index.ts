import type { SnapshotField } from "../domain/application/snapshot";
import { ALWAYS_HIDDEN, blindFields } from "../domain/review/blind";
import { type Masker } from "../domain/review/masker";
import { referenceWords, wordsByTopic } from "../domain/review/search-words";
import type { Database } from "./client";

// A tsvector holds a megabyte. Transactions come last, so they are what a huge application loses.
const MOST_BYTES = 500_000;

function withinSize(words: Iterable<string>): string[] {
  let bytes = 0;
  return Array.from(words).filter((word) => (bytes += Buffer.byteLength(word) + 4) <= MOST_BYTES);
}

/** The words are folded here, so that search needs no extension and ignores the database's locale. */
export async function indexApplication(
  db: Database,
  { id, reference }: { readonly id: string; readonly reference: string },
  fields: readonly SnapshotField[],
  mask: Masker,
): Promise<void> {
  const { transactions = [], ...others } = Object.fromEntries(wordsByTopic(fields));
  const all = new Set([referenceWords(reference), ...Object.values(others), transactions].flat());
  // By question, so that the admin can change what is hidden without a new index.
  const blind = wordsByTopic(blindFields(fields, { hidden: ALWAYS_HIDDEN, mask }));
  const byTopic = [["reference", referenceWords(reference)] as const, ...blind].map(
    ([topic, words]) => [topic, ` ${words.join(" ")}`] as const,
  );
  await db.$executeRaw`
    INSERT INTO application_words (application_id, words, blind_words)
    VALUES (${id}::uuid, array_to_tsvector(${withinSize(all)}::text[]), ${JSON.stringify(Object.fromEntries(byTopic))}::jsonb)
    ON CONFLICT (application_id) DO UPDATE SET words = excluded.words, blind_words = excluded.blind_words`;
}
