import { settings } from "../../config/settings";
import { ok, type Result } from "../../validation/result";
import { admin } from "../policies";
import { query, type Nothing } from "../use-case";

const MOST_SHOWN = 100;

export interface UnsentMail {
  readonly hasServer: boolean;
  readonly total: number;
  /** Without subject or body, which can hold a code or a link. */
  readonly items: readonly {
    id: string;
    kind: string;
    recipient: string;
    queuedAt: Date;
    attempts: number;
    lastError: string | null;
    givenUp: boolean;
  }[];
}

export const listUnsentMail = query({
  allow: admin,
  async run(_input: Nothing, { db }): Promise<Result<UnsentMail>> {
    const select = {
      id: true,
      kind: true,
      recipient: true,
      queuedAt: true,
      attempts: true,
      lastError: true,
      jobId: true,
    };
    const mails = await db.mail.findMany({ select, orderBy: { queuedAt: "asc" }, take: MOST_SHOWN });
    const items = mails.map(({ jobId, ...mail }) => ({ ...mail, givenUp: jobId === null }));
    return ok({ hasServer: settings().smtpUrl !== undefined, total: await db.mail.count(), items });
  },
});
