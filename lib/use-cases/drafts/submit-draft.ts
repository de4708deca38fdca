import { randomInt } from "node:crypto";
import { insertParts } from "../../db/applications";
import { toCall } from "../../db/calls";
import type { Database } from "../../db/client";
import { announce } from "../../db/draft-events";
import { insertRevision } from "../../db/revisions";
import { checkDraft } from "../../domain/application/application";
import { makeReference } from "../../domain/application/reference";
import { snapshotOf } from "../../domain/application/snapshot";
import { dayAt } from "../../domain/calendar-date";
import { isOpen } from "../../domain/call";
import { readStoredDraft } from "../../domain/draft/stored-format";
import { translate } from "../../i18n/catalogue";
import { formWords } from "../../i18n/form-words";
import { fail, ok, type Result } from "../../validation/result";
import { command } from "../use-case";
import { holderWithLock, type OfDraft } from "./policies";

interface Input extends OfDraft {
  /** The version that the owner last saw. */
  readonly version?: number;
}

export interface Submission {
  readonly id: string;
  readonly reference: string;
  readonly repeated: boolean;
}

export const submitDraft = command({
  allow: holderWithLock("owner"),
  async run({ draftId, version }: Input, { db, now }, { draft }): Promise<Result<Submission>> {
    const select = { id: true, reference: true };
    if (draft.lockedAt) {
      return ok({
        ...(await db.application.findUniqueOrThrow({ where: { draftId }, select })),
        repeated: true,
      });
    }
    const call = toCall(await db.call.findUniqueOrThrow({ where: { id: draft.callId } }));
    if (!isOpen(call, now)) return fail("call_closed");
    if (version !== undefined && version !== draft.version)
      return fail("draft_changed", { version: draft.version });
    const content = readStoredDraft(draft);
    if (!content.ok) return fail("draft_unreadable");
    const application = checkDraft(content.value, { call, today: dayAt(now, call.timeZone) });
    if (!application.ok) return application;

    const { currency, locale, title } = call;
    const created = await db.application.create({
      data: {
        draftId,
        callId: draft.callId,
        currency,
        reference: await unusedReference(db),
        submittedAt: now,
      },
      select,
    });
    await insertParts(db, created.id, application.value);
    await insertRevision(
      db,
      { applicationId: created.id, number: 1, callTitle: title, currency, locale, submittedAt: now },
      snapshotOf(application.value, currency, formWords(translate)),
    );
    await db.draft.updateMany({ where: { id: draftId }, data: { lockedAt: now } });
    await announce(db, draftId);
    return ok({ ...created, repeated: false });
  },
});

async function unusedReference(db: Database): Promise<string> {
  const reference = makeReference((limit) => randomInt(limit));
  return (await db.application.count({ where: { reference } })) === 0 ? reference : unusedReference(db);
}
