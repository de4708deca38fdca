import { PrismaPg } from "@prisma/adapter-pg";
import { PrismaClient, type Prisma } from "./generated/client";

/** The pool, or a transaction on it. */
export type Database = Prisma.TransactionClient;

export function connect(url: string): PrismaClient {
  const adapter = new PrismaPg({
    connectionString: url,
    max: 10,
    // Without these, a request during an outage would wait for ever.
    connectionTimeoutMillis: 5000,
    statement_timeout: 30_000,
    idle_in_transaction_session_timeout: 30_000,
    // Prisma shifts timestamps on a connection in any other zone.
    options: "-c TimeZone=UTC",
  });
  return new PrismaClient({ adapter, transactionOptions: { maxWait: 5000, timeout: 30_000 } });
}

// Next loads this module once for pages and once for routes, and start-up loads it too. They share one pool.
const shared = globalThis as { faircopyDatabase?: PrismaClient };

export function databaseUrl(): string {
  const url = process.env.DATABASE_URL;
  if (!url) throw new Error("DATABASE_URL is not set. Start Faircopy with `npm start`, which sets it.");
  return url;
}

export function database(): PrismaClient {
  return (shared.faircopyDatabase ??= connect(databaseUrl()));
}

export async function closeDatabase(): Promise<void> {
  await shared.faircopyDatabase?.$disconnect();
  delete shared.faircopyDatabase;
}
