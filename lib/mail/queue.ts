import { randomUUID } from "node:crypto";
import PgBoss from "pg-boss";
import type { Database } from "../db/client";
import type { Letter } from "./letters";

export const MAIL_QUEUE = "mail";

export interface MailJob {
  readonly mailId: string;
}

/** pg-boss keeps its tables in a schema of its own, which it creates and upgrades itself. */
export async function installQueue(url: string): Promise<void> {
  const boss = await new PgBoss({ connectionString: url, max: 1, supervise: false, schedule: false }).start();
  // These retries are for a worker that dies. A send that fails schedules its own next attempt.
  await boss.createQueue(MAIL_QUEUE, {
    name: MAIL_QUEUE,
    expireInSeconds: 120,
    retryLimit: 100,
    retryDelay: 10,
  });
  await boss.stop({ graceful: false });
}

/** Makes a job in the caller's transaction, and gives its id. */
export async function scheduleAttempt(db: Database, mailId: string, inSeconds = 0): Promise<string> {
  const executeSql = async (text: string, values: unknown[]): Promise<{ rows: object[] }> => ({
    rows: await db.$queryRawUnsafe<object[]>(
      text,
      ...values.map((value) =>
        typeof value === "object" && value ? JSON.stringify(value) : (value ?? null),
      ),
    ),
  });
  const job: MailJob = { mailId };
  const id = await new PgBoss({ db: { executeSql } }).send(MAIL_QUEUE, job, { startAfter: inSeconds });
  if (!id) throw new Error("The mail queue is not installed.");
  return id;
}

/** The mail goes out if, and only if, the caller's transaction commits. */
export async function queueMail(db: Database, recipient: string, letter: Letter, now: Date): Promise<void> {
  const id = randomUUID();
  await db.mail.createMany({
    data: { id, recipient, ...letter, queuedAt: now, jobId: await scheduleAttempt(db, id) },
  });
}
