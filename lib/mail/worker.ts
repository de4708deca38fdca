import PgBoss from "pg-boss";
import { database, databaseUrl, type Database } from "../db/client";
import { funderName } from "../db/funder";
import type { Mail } from "../db/generated/client";
import { storable } from "../domain/text";
import { logger } from "../log/logger";
import { MAIL_QUEUE, scheduleAttempt, type MailJob } from "./queue";
import type { Send } from "./transport";

const LONGEST_WAIT_SECONDS = 300;
const GIVE_UP_AFTER_MS = 7 * 24 * 60 * 60 * 1000;

/** Mail that has gone out, and whose row an outage has kept from being deleted. */
const sent = new Set<string>();

async function isStale(db: Database, { staleAt, draftId }: Mail, now: Date): Promise<boolean> {
  if (staleAt && staleAt <= now) return true;
  return draftId !== null && (await db.draft.count({ where: { id: draftId, lockedAt: null } })) === 0;
}

/** One attempt. A mail is deleted only after the server has taken it, so a crash can repeat one but not lose it. */
async function attemptDelivery(
  db: Database,
  send: Send,
  job: { id: string; data: MailJob },
  now: Date,
): Promise<void> {
  const mail = await db.mail.findUnique({ where: { id: job.data.mailId, jobId: job.id } });
  if (!mail) return;
  const [stale, funder] = [await isStale(db, mail, now), await funderName(db)];
  try {
    if (!stale && !sent.has(mail.id)) await send(mail, funder);
    sent.add(mail.id);
  } catch (error) {
    const {
      message,
      command,
      responseCode = 0,
    } = error as Error & { command?: string; responseCode?: number };
    // Only a refusal of the recipient is final. A wrong password or sender is the operator's to mend.
    const givenUp =
      (command === "RCPT TO" && responseCode >= 500) ||
      now.getTime() - mail.queuedAt.getTime() > GIVE_UP_AFTER_MS;
    logger.warn({ mailId: mail.id, responseCode, givenUp }, "A mail could not be sent");
    return db.$transaction(async (transaction) => {
      const jobId = givenUp
        ? null
        : await scheduleAttempt(
            transaction,
            mail.id,
            Math.min(2 ** (mail.attempts + 1), LONGEST_WAIT_SECONDS),
          );
      await transaction.mail.updateMany({
        where: { id: mail.id },
        data: { jobId, attempts: { increment: 1 }, lastError: storable(message.slice(0, 300)) },
      });
    });
  }
  // However long a warning was held up, its days count from when it went out.
  if (mail.kind === "idleDraft")
    await db.$executeRaw`UPDATE drafts SET warned_at = greatest(warned_at, ${now}) WHERE id = ${mail.draftId}::uuid AND warned_at > saved_at`;
  await db.mail.deleteMany({ where: { id: mail.id } });
  sent.delete(mail.id);
}

/** Works the queue until the function that it gives is called. */
export async function startMailWorker(send: Send): Promise<() => Promise<void>> {
  const boss = new PgBoss({
    connectionString: databaseUrl(),
    max: 2,
    schedule: false,
    migrate: false,
    maintenanceIntervalSeconds: 60,
  });
  boss.on("error", ({ message }) =>
    logger.warn({ reason: message }, "The mail queue cannot reach the database"),
  );
  await boss.start();
  await boss.work<MailJob>(MAIL_QUEUE, { batchSize: 10, pollingIntervalSeconds: 0.5 }, (jobs) =>
    Promise.all(jobs.map((job) => attemptDelivery(database(), send, job, new Date()))),
  );
  return () => boss.stop({ timeout: 5000 }).catch(() => logger.warn("The mail queue did not stop cleanly"));
}
