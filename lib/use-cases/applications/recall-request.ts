import { record } from "../../db/audit";
import { closeDraft } from "../../db/drafts";
import { takeStep } from "../../db/lifecycle";
import { noticeLetter } from "../../mail/letters";
import { ok, type Result } from "../../validation/result";
import { command } from "../use-case";
import { adminReaderWithLock, type OfApplication } from "./policies";
import { tellApplicants } from "./tell-applicants";

/** Stops waiting for changes, so that the last revision can be decided. What was typed since stays in the draft. */
export const recallRequest = command({
  allow: adminReaderWithLock,
  async run(_input: OfApplication, context, { application, call }): Promise<Result<null>> {
    const stepped = await takeStep(context.db, application, "recall");
    if (!stepped.ok) return stepped;
    await closeDraft(context.db, application.draftId, context.now);
    await record(context, { action: "recalled", application });
    await tellApplicants(context, [application], (each, to) => noticeLetter("recalled", call, each, to));
    return ok(null);
  },
});
