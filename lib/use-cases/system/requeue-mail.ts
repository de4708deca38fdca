import { scheduleAttempt } from "../../mail/queue";
import { ok, type Result } from "../../validation/result";
import { operator } from "../policies";
import { command, type Nothing } from "../use-case";

/** A backup has the unsent mail, but not pg-boss's jobs for it. */
export const requeueMail = command({
  allow: operator,
  async run(_input: Nothing, { db }): Promise<Result<null>> {
    for (const { id } of await db.mail.findMany({ where: { jobId: { not: null } }, select: { id: true } }))
      await db.mail.update({ where: { id }, data: { jobId: await scheduleAttempt(db, id) } });
    return ok(null);
  },
});
