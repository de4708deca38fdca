import assert from "node:assert/strict";
import { rm, statfs, writeFile } from "node:fs/promises";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import pg from "pg";
import { set } from "../changes";
import { Applicant, expectStatus, send } from "../load/applicant";
import { until } from "../load/until";
import { runSql } from "../sql";

async function holding(url, lock, values, work) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    await client.query("BEGIN");
    await client.query(lock, values);
    return await work();
  } finally {
    await client.end();
  }
}

export async function processesOf({ pid, url }) {
  return [pid, ...(await runSql(url, "SELECT pid FROM pg_stat_activity")).map((row) => row.pid)];
}

export function signalAll(pids, signal) {
  for (const pid of pids) {
    try {
      process.kill(pid, signal);
    } catch (error) {
      if (error.code !== "ESRCH") throw error;
    }
  }
}

const refusedSome = (crowd) => until("requests are refused", () => crowd.refused[503] >= 5);

export const FAULTS = [
  {
    name: "app killed",
    expected: [0, 503],
    // Starting it again is the service manager's part.
    async cause({ app }) {
      await app.stop("SIGKILL");
      await app.start();
    },
  },
  {
    name: "PostgreSQL killed",
    expected: [503],
    async cause({ app }, crowd) {
      signalAll(await processesOf(app.postgres), "SIGKILL");
      await refusedSome(crowd);
    },
  },
  {
    name: "PostgreSQL frozen",
    expected: [503],
    async cause({ app, url }, crowd) {
      const pids = await processesOf(app.postgres);
      signalAll(pids, "SIGSTOP");
      try {
        await refusedSome(crowd);
        for (const address of ["/api/health", "/"]) expectStatus(await send(url + address), 503);
        await until(
          "every request that was in flight has its answer",
          () => crowd.people.length === crowd.retrying,
        );
      } finally {
        signalAll(pids, "SIGCONT");
      }
    },
  },
  {
    name: "connections dropped",
    expected: [503],
    async cause({ url, sql }, crowd) {
      const watcher = await Applicant.start(url);
      for (let round = 0; round < 10 || !crowd.refused[503]; round++, await sleep(200))
        await sql(
          "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE backend_type = 'client backend' AND pid <> pg_backend_pid()",
        );
      const stream = await until("a live connection opens", () => watcher.listen().catch(() => false));
      await until("a save is taken", async () => (await watcher.save(set("name", "After"))).status === 200);
      await until("the save is announced", () => stream.pulse.version === 1);
      stream.close();
    },
  },
  {
    name: "pool exhausted",
    expected: [503],
    // Every connection of the pool comes to wait for this lock, and further requests for the pool.
    cause: ({ app }, crowd) =>
      holding(app.postgres.url, "LOCK TABLE drafts", [], () => refusedSome(crowd).then(() => sleep(4000))),
  },
  {
    name: "disk full",
    needsOwnDisk: true,
    expected: [503],
    async cause({ disk }, crowd) {
      const ballast = path.join(disk, "ballast");
      const { bavail, bsize } = await statfs(disk);
      await assert.rejects(writeFile(ballast, Buffer.alloc(bavail * bsize + 2 ** 26)), { code: "ENOSPC" });
      await refusedSome(crowd);
      await sleep(3000);
      await rm(ballast);
    },
  },
  {
    name: "SMTP down",
    expected: [],
    async cause({ smtp, sql }, crowd) {
      await smtp.stop();
      await crowd.submitsMore(5);
      await until(
        "a mail has failed",
        async () => (await sql("SELECT FROM unsent_mail WHERE attempts > 0")).length > 0,
      );
      await smtp.resume();
    },
  },
  {
    name: "SIGTERM",
    expected: [0, 503],
    async cause({ app, url, sql }) {
      const slow = await Applicant.start(url);
      let saving, stopping;
      await holding(
        app.postgres.url,
        "SELECT FROM drafts WHERE id = $1 FOR UPDATE",
        [slow.draftId],
        async () => {
          saving = slow.save(set("name", "In flight"));
          await until(
            "the save is in flight",
            async () =>
              (await sql("SELECT FROM pg_stat_activity WHERE wait_event = 'transactionid'")).length > 0,
          );
          stopping = app.stop("SIGTERM");
          await until(
            "new requests are turned away",
            async () => (await send(`${url}/api/health`)).status !== 200,
          );
        },
      );
      expectStatus(await saving, 200);
      assert.equal(await stopping, 0);
      await app.start();
      assert.equal((await app.storedAnswers(slow.draftId)).name, "In flight");
    },
  },
];
