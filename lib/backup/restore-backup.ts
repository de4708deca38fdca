import type { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import type pg from "pg";
import { from as copyFrom } from "pg-copy-streams";
import { APPLICATION_NAME } from "../db/client";
import { appliedMigrations, knownMigrations, migrate } from "../db/migrate";
import { fail, ok, type Result } from "../validation/result";
import { BackupReader, Damaged, END, parseLine, tableHead } from "./format";
import { contentsOf, copyTarget, SESSION, tablesOf, type Contents, type Table } from "./tables";

// Merely starting Faircopy writes a sample call and an invitation. A row in any of these is someone's work.
const SIGNS_OF_USE = ["drafts", "staff", "applicants", "audit_entries"];

async function isUnused(client: pg.Client): Promise<boolean> {
  if ((await appliedMigrations(client)).length === 0) return true;
  const { rowCount } = await client.query(
    SIGNS_OF_USE.map((table) => `(SELECT FROM ${table} LIMIT 1)`).join(" UNION ALL "),
  );
  return rowCount === 0;
}

async function isServed(client: pg.Client): Promise<boolean> {
  const { rowCount } = await client.query(
    "SELECT FROM pg_stat_activity WHERE datname = current_database() AND application_name = $1",
    [APPLICATION_NAME],
  );
  return rowCount !== 0;
}

async function load(client: pg.Client, reader: BackupReader, tables: readonly Table[]): Promise<void> {
  for (const { table } of tables.toReversed())
    if (!SIGNS_OF_USE.includes(table)) await client.query(`DELETE FROM ${client.escapeIdentifier(table)}`);
  for (let line = await reader.line(); line !== END; line = await reader.line()) {
    const table = parseLine(line, tableHead);
    if (!tables.some((ours) => ours.table === table.table)) throw new Damaged();
    await pipeline(reader.rows(), client.query(copyFrom(`COPY ${copyTarget(client, table)} FROM STDIN`)));
  }
  await reader.finish();

  for (const { table, columns } of tables) {
    const name = client.escapeIdentifier(table);
    const { rows } = columns.includes("id")
      ? await client.query<{ counter: string | null }>("SELECT pg_get_serial_sequence($1, 'id') AS counter", [
          name,
        ])
      : { rows: [] };
    if (rows[0]?.counter)
      await client.query(`SELECT setval($1, coalesce(max(id), 0) + 1, false) FROM ${name}`, [
        rows[0].counter,
      ]);
    await client.query(`ANALYZE ${name}`);
  }
}

/** Builds the schema as it was when the backup was made, and fills it, whole or not at all. Later migrations are the caller's. */
export async function restoreBackup(
  client: pg.Client,
  folder: string,
  file: Readable,
): Promise<Result<Contents & { madeAt: string }>> {
  const reader = BackupReader.of(file);
  try {
    const { migrations, madeAt } = await reader.head();
    const known = await knownMigrations(folder);
    if (migrations.some((name) => !known.includes(name))) return fail("backup_newer");
    if (!(await isUnused(client))) return fail("restore_not_empty");
    if (await isServed(client)) return fail("restore_while_running");
    if ((await appliedMigrations(client)).length > migrations.length)
      return fail("restore_needs_new_database");
    const migrated = await migrate(client, folder, migrations.at(-1));
    if (!migrated.ok) return migrated;

    await client.query(`BEGIN; ${SESSION}`);
    await load(client, reader, await tablesOf(client, folder, migrations));
    const contents = await contentsOf(client);
    await client.query("COMMIT");
    return ok({ ...contents, madeAt });
  } catch (error) {
    // Classes 22 and 23: the server finds a spoilt row before gzip has reached its sum.
    if (error instanceof Damaged || /^2[23]/.test((error as pg.DatabaseError).code ?? ""))
      return fail("backup_damaged");
    throw error;
  }
}
