import type { Database } from "./client";

/** Makes commands that name the same thing take turns until commit, where there is no row to lock. */
export async function takeTurn(db: Database, name: string): Promise<void> {
  await db.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended(${name}, 0))`;
}
