import path from "node:path";
import pg from "pg";
import { OPERATOR } from "../../lib/auth/actor";
import type { Settings } from "../../lib/config/settings";
import { closeDatabase } from "../../lib/db/client";
import { migrate } from "../../lib/db/migrate";
import { translate as t } from "../../lib/i18n/catalogue";
import { installQueue } from "../../lib/mail/queue";
import { dispatch } from "../../lib/use-cases/dispatch";
import { Cluster } from "../postgres/cluster";
import { EmbeddedDatabase } from "../postgres/embedded-database";
import { ROOT } from "./prepare-checkout.mjs";
import { orRefuse, reasonOf, Refusal } from "./refusal";
import { stopSignal } from "./stop-signal";

export type Report = (progress: string) => void;

export const MIGRATIONS = path.join(ROOT, "prisma", "migrations");

/** One connection, outside the pool and its time limits. */
export async function withClient<T>(url: string, work: (client: pg.Client) => Promise<T>): Promise<T> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
  // The query that is under way gets the same error.
  client.on("error", () => undefined);
  await client.connect().catch((error: unknown) => {
    throw new Refusal(t("cli.databaseUnreachable", { reason: reasonOf(error) }));
  });
  try {
    return await work(client);
  } finally {
    await client.end();
  }
}

export function migrateDatabase(url: string): Promise<string[]> {
  return withClient(url, async (client) => {
    const result = await migrate(client, MIGRATIONS).catch((error: unknown) => {
      throw new Refusal(t("cli.migrationFailed", { reason: reasonOf(error) }));
    });
    const applied = orRefuse(result);
    await client.query("SELECT pg_advisory_lock(hashtext('faircopy.migrate'))");
    await installQueue(url);
    return applied;
  });
}

/** False in a mistaken working folder, where opening the database would make a new one. */
export const hasDatabase = (settings: Settings): boolean =>
  Boolean(settings.databaseUrl) || new Cluster(settings.dataDir).exists();

export function requireDatabase(settings: Settings): void {
  if (!hasDatabase(settings)) throw new Refusal(t("cli.noData", { folder: settings.dataDir }));
}

/** Runs `work` with the database started, and leaves nothing running that only it needed. */
export async function withServer<T>(settings: Settings, work: (url: string) => Promise<T>): Promise<T> {
  if (settings.databaseUrl) return work(settings.databaseUrl);
  const embedded = await EmbeddedDatabase.open(settings.dataDir, stopSignal());
  try {
    return await work(embedded.url);
  } finally {
    await embedded.close();
  }
}

/** The same, with the database migrated and open to the use cases. */
export function withDatabase<T>(settings: Settings, report: Report, work: () => Promise<T>): Promise<T> {
  report(
    settings.databaseUrl ? t("cli.connecting") : t("cli.startingDatabase", { folder: settings.dataDir }),
  );
  return withServer(settings, async (url) => {
    try {
      const applied = await migrateDatabase(url);
      if (applied.length > 0) report(t("cli.migrated", { count: applied.length }));
      process.env.DATABASE_URL = url;
      orRefuse(await dispatch({ type: "seedSampleCall" }, OPERATOR));
      return await work();
    } finally {
      await closeDatabase();
    }
  });
}
