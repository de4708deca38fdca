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
import { deadlineOf } from "../../domain/calls/schedule";
import { OMITTABLE_PAGES } from "../../domain/draft/pages";
import { readStoredDraft } from "../../domain/draft/stored-format";
import { translate } from "../../i18n/catalogue";
import { formWords } from "../../i18n/form-words";
import { fail, ok, type Result } from "../../validation/result";
import { command } from "../use-case";
import { holderWithLock, type OfDraft } from "./policies";
import { sendReceipts } from "./send-receipts";

interface Input extends OfDraft {
  /** The version that the owner last saw. */
  readonly version?: number;
  readonly callRevision?: number;
  /** The deadline is judged at this moment, so that waiting in a queue here makes nobody late. */
  readonly arrivedAt?: Date;
}

export interface Submission {
  readonly id: string;
  readonly reference: string;
  readonly repeated: boolean;
}

export const submitDraft = command({
  allow: holderWithLock("owner"),
  async run(
    { draftId, version, callRevision, arrivedAt }: Input,
    context,
    { draft },
  ): Promise<Result<Submission>> {
    const { db } = context;
    const now = arrivedAt ?? context.now;
    const select = { id: true, reference: true };
    if (draft.lockedAt) {
      return ok({
        ...(await db.application.findUniqueOrThrow({ where: { draftId }, select })),
        repeated: true,
      });
    }
    const callRow = await db.call.findUniqueOrThrow({ where: { id: draft.callId } });
    if (now >= deadlineOf(callRow, draft.extendedUntil) && !draft.preview) return fail("call_closed");
    const call = toCall(callRow);
    if (callRevision !== undefined && callRevision !== call.revision) return fail("call_changed");
    if (version !== undefined && version !== draft.version)
      return fail("draft_changed", { version: draft.version });
    const content = readStoredDraft(draft);
    if (!content.ok) return fail("draft_unreadable");
    const application = checkDraft(content.value, { call, today: dayAt(now, call.timeZone) });
    if (!application.ok) return application;
    if (draft.preview) return fail("preview_only");

    const { currency, locale, title, form } = call;
    const omitted = OMITTABLE_PAGES.filter((page) => form.omitted.includes(page));
    const created = await db.application.create({
      data: {
        draftId,
        callId: draft.callId,
        currency,
        omitted,
        reference: await unusedReference(db),
        submittedAt: now,
      },
      select,
    });
    await insertParts(db, created.id, application.value);
    await insertRevision(
      db,
      { applicationId: created.id, number: 1, callTitle: title, currency, locale, submittedAt: now },
      snapshotOf(application.value, call, formWords(form, translate)),
    );
    await db.draft.updateMany({ where: { id: draftId }, data: { lockedAt: now } });
    await announce(db, draftId);
    await sendReceipts(db, { draftId, ...created, call, typedEmail: application.value.personal.email }, now);
    return ok({ ...created, repeated: false });
  },
});

async function unusedReference(db: Database): Promise<string> {
  const reference = makeReference((limit) => randomInt(limit));
  return (await db.application.count({ where: { reference } })) === 0 ? reference : unusedReference(db);
}
