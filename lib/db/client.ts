import { PrismaPg } from "@prisma/adapter-pg";
import pg from "pg";
import { PrismaClient, type Prisma } from "./generated/client";
import { hangUpOnSilence } from "./watchdog";

/** The pool, or a transaction on it. */
export type Database = Prisma.TransactionClient;

export const APPLICATION_NAME = "faircopy";
export const POOL_SIZE = 10;

// Without these, a request during an outage would wait for ever.
const [WAIT_MS, WORK_MS] = [3000, 30_000];

function openPool(url: string): pg.Pool {
  const pool = new pg.Pool({
    connectionString: url,
    application_name: APPLICATION_NAME,
    max: POOL_SIZE,
    idleTimeoutMillis: 60_000,
    keepAlive: true,
    connectionTimeoutMillis: WAIT_MS,
    lock_timeout: WAIT_MS,
    statement_timeout: WORK_MS,
    query_timeout: WORK_MS + WAIT_MS,
    idle_in_transaction_session_timeout: WORK_MS,
    // Prisma shifts timestamps on a connection in any other zone. Compiling a query takes longer than running any of ours.
    options: "-c TimeZone=UTC -c jit=off",
  });
  hangUpOnSilence(pool, url, WAIT_MS);
  // The pool drops a connection that breaks, and whoever was using it gets the error.
  return pool.on("error", () => undefined).on("connect", (client) => client.on("error", () => undefined));
}

function clientOn(pool: pg.Pool): PrismaClient {
  const adapter = new PrismaPg(pool, { disposeExternalPool: true });
  return new PrismaClient({ adapter, transactionOptions: { maxWait: WAIT_MS, timeout: WORK_MS } });
}

export const connect = (url: string): PrismaClient => clientOn(openPool(url));

// Next loads this module once for pages and once for routes, and start-up loads it too. They share one pool.
const shared = globalThis as { faircopyDatabase?: { readonly client: PrismaClient; readonly pool: pg.Pool } };

export function databaseUrl(): string {
  const url = process.env.DATABASE_URL;
  if (!url) throw new Error("DATABASE_URL is not set. Start Faircopy with `npm start`, which sets it.");
  return url;
}

export function database(): PrismaClient {
  if (!shared.faircopyDatabase) {
    const pool = openPool(databaseUrl());
    shared.faircopyDatabase = { client: clientOn(pool), pool };
  }
  return shared.faircopyDatabase.client;
}

export async function closeDatabase(): Promise<void> {
  const open = shared.faircopyDatabase;
  delete shared.faircopyDatabase;
  await open?.client.$disconnect();
  if (open && !open.pool.ending) await open.pool.end();
}

type Parameter = string | number | boolean | null;

/**
 * For the few statements that every open tab causes. Outside a transaction it is planned once for each connection, and
 * goes straight to the driver, at a third of the cost. It must give at most one row, with one JSON column named `reply`.
 */
export function prepared<Reply>(
  name: string,
  text: string,
): (db: Database, ...values: Parameter[]) => Promise<Reply | undefined> {
  return async (db, ...values) => {
    const open = shared.faircopyDatabase;
    const rows =
      db === open?.client
        ? (await open.pool.query<{ reply: Reply }>({ name, text, values })).rows
        : await db.$queryRawUnsafe<{ reply: Reply }[]>(text, ...values);
    return rows[0]?.reply;
  };
}
