import { randomUUID } from "node:crypto";
import { inject, test as base } from "vitest";
import { closeDatabase, connect, database } from "../lib/db/client";
import { runSql, withName } from "./sql";
import { World } from "./world";

/** Each test runs in a transaction that is rolled back. Commands nest in it as savepoints. */
export const test = base.extend({
  pool: [
    async ({}, use) => {
      const pool = connect(withName(inject("postgresUrl"), "rolled_back"));
      await use(pool);
      await pool.$disconnect();
    },
    { scope: "file" },
  ],
  world: async ({ pool }, use) => {
    const rollback = new Error("rollback");
    const run = async (transaction) => {
      await use(await World.on(transaction));
      throw rollback;
    };
    await pool.$transaction(run, { timeout: 120_000 }).catch((error) => {
      if (error !== rollback) throw error;
    });
  },
});

/** For races and route handlers: a database cloned from the template, as the process's own, with real commits. */
export const committingTest = base.extend({
  world: async ({}, use) => {
    const server = inject("postgresUrl");
    const name = `test_${randomUUID().replaceAll("-", "")}`;
    await runSql(server, `CREATE DATABASE ${name} TEMPLATE migrated`);
    process.env.DATABASE_URL = withName(server, name);
    await use(await World.on(database()));
    await closeDatabase();
    await runSql(server, `DROP DATABASE ${name} WITH (FORCE)`);
  },
});
