import { randomUUID } from "node:crypto";
import { createWriteStream, existsSync } from "node:fs";
import { open, rename, rm, stat } from "node:fs/promises";
import path from "node:path";
import { OPERATOR } from "../../lib/auth/actor";
import { restoreBackup } from "../../lib/backup/restore-backup";
import { writeBackup } from "../../lib/backup/write-backup";
import type { Settings } from "../../lib/config/settings";
import { translate as t } from "../../lib/i18n/catalogue";
import { dispatch } from "../../lib/use-cases/dispatch";
import { MIGRATIONS, withClient, withDatabase, withServer } from "../startup/open-database";
import { orRefuse, reasonOf, Refusal } from "../startup/refusal";

/** npm runs a script in the checkout, wherever it was typed. */
const asTyped = (file: string): string =>
  path.resolve((process.env.npm_lifecycle_event === "cli" && process.env.INIT_CWD) || ".", file);

export async function backup(settings: Settings, typed: string): Promise<number> {
  // In the wrong folder, opening the database would make a new one.
  if (!settings.databaseUrl && !existsSync(settings.dataDir))
    throw new Refusal(t("problems.nothing_to_back_up"));
  const file = asTyped(typed);
  // Written aside, so that a failure never replaces the last good backup.
  const partial = `${file}.${randomUUID().slice(0, 8)}.partial`;
  try {
    await withServer(settings, (url) =>
      withClient(url, async (client) =>
        orRefuse(
          await writeBackup(
            client,
            MIGRATIONS,
            () => createWriteStream(partial, { mode: 0o600, flush: true }),
            new Date(),
          ),
        ),
      ),
    );
    await rename(partial, file);
  } catch (error) {
    await rm(partial, { force: true }).catch(() => undefined);
    throw error instanceof Refusal
      ? error
      : new Refusal(t("cli.backupFailed", { file, reason: reasonOf(error) }));
  }
  console.log(t("cli.backedUp", { file, megabytes: (await stat(file)).size / 2 ** 20 }));
  return 0;
}

export async function restore(settings: Settings, typed: string): Promise<number> {
  const file = asTyped(typed);
  const failed = (error: unknown): never => {
    throw error instanceof Refusal
      ? error
      : new Refusal(t("cli.restoreFailed", { file, reason: reasonOf(error) }));
  };
  const source = await open(file).catch(failed);
  const { madeAt } = await withServer(settings, async (url) => {
    const restored = orRefuse(
      await withClient(url, (client) => restoreBackup(client, MIGRATIONS, source.createReadStream())).catch(
        failed,
      ),
    );
    await withDatabase(
      settings,
      () => undefined,
      () => dispatch({ type: "requeueMail" }, OPERATOR),
    );
    return restored;
  });
  console.log(t("cli.restored", { madeAt }));
  return 0;
}
