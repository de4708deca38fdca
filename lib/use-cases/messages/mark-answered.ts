import { record } from "../../db/audit";
import { ok, type Result } from "../../validation/result";
import { adminReader, type OfApplication } from "../applications/policies";
import { command } from "../use-case";

/** For a last message that needs no reply. */
export const markAnswered = command({
  allow: adminReader,
  async run({ applicationId: id }: OfApplication, context, { application }): Promise<Result<null>> {
    await context.db.application.updateMany({ where: { id }, data: { awaitsReply: false } });
    await record(context, { action: "markedAnswered", application });
    return ok(null);
  },
});
