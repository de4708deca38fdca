import path from "node:path";
import pg from "pg";
import { OPERATOR } from "../../lib/auth/actor";
import type { Settings } from "../../lib/config/settings";
import { closeDatabase } from "../../lib/db/client";
import { migrate } from "../../lib/db/migrate";
import { translate as t } from "../../lib/i18n/catalogue";
import { installQueue } from "../../lib/mail/queue";
import { dispatch } from "../../lib/use-cases/dispatch";
import { EmbeddedDatabase } from "../postgres/embedded-database";
import { ROOT } from "./prepare-checkout.mjs";
import { orRefuse, reasonOf, Refusal } from "./refusal";

export type Report = (progress: string) => void;

export async function migrateDatabase(url: string): Promise<string[]> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 10_000 });
  await client.connect().catch((error: unknown) => {
    throw new Refusal(t("cli.databaseUnreachable", { reason: reasonOf(error) }));
  });
  try {
    const result = await migrate(client, path.join(ROOT, "prisma", "migrations")).catch((error: unknown) => {
      throw new Refusal(t("cli.migrationFailed", { reason: reasonOf(error) }));
    });
    const applied = orRefuse(result);
    await client.query("SELECT pg_advisory_lock(hashtext('faircopy.migrate'))");
    await installQueue(url);
    return applied;
  } finally {
    await client.end();
  }
}

/** Runs `work` with the database started and migrated, and leaves nothing running that only it needed. */
export async function withDatabase<T>(
  settings: Settings,
  report: Report,
  work: () => Promise<T>,
): Promise<T> {
  report(
    settings.databaseUrl ? t("cli.connecting") : t("cli.startingDatabase", { folder: settings.dataDir }),
  );
  const embedded = settings.databaseUrl ? undefined : await EmbeddedDatabase.open(settings.dataDir);
  const url = embedded?.url ?? settings.databaseUrl ?? "";
  try {
    const applied = await migrateDatabase(url);
    if (applied.length > 0) report(t("cli.migrated", { count: applied.length }));
    process.env.DATABASE_URL = url;
    orRefuse(await dispatch({ type: "seedSampleCall" }, OPERATOR));
    return await work();
  } finally {
    await closeDatabase();
    await embedded?.close();
  }
}
