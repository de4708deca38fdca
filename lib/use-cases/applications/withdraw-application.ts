import { record } from "../../db/audit";
import { closeDraft } from "../../db/drafts";
import { takeStep } from "../../db/lifecycle";
import { ok, type Result } from "../../validation/result";
import { command } from "../use-case";
import { applicantWithLock, type OfApplication } from "./policies";

export const withdrawApplication = command({
  allow: applicantWithLock,
  async run(_input: OfApplication, context, { application }): Promise<Result<null>> {
    const stepped = await takeStep(context.db, application, "withdraw", { endedAt: context.now });
    if (!stepped.ok) return stepped;
    await closeDraft(context.db, application.draftId, context.now);
    await record({ ...context, actor: {} }, { action: "withdrawn", application });
    return ok(null);
  },
});
