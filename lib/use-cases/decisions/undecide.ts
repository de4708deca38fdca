import { record } from "../../db/audit";
import { takeStep } from "../../db/lifecycle";
import type { Result } from "../../validation/result";
import { adminReaderWithLock, type OfApplication } from "../applications/policies";
import { command } from "../use-case";

/** Takes back a decision that has not been released. */
export const undecide = command({
  allow: adminReaderWithLock,
  async run(_input: OfApplication, context, { application }): Promise<Result<null>> {
    const stepped = await takeStep(context.db, application, "undecide");
    if (stepped.ok) await record(context, { action: "undecided", application });
    return stepped;
  },
});
