import { record } from "../../db/audit";
import { stateOf } from "../../db/lifecycle";
import { rescore, rubricOf } from "../../db/reviews";
import { whileUnderReview } from "../../domain/application/lifecycle";
import { ok, type Result } from "../../validation/result";
import { command } from "../use-case";
import { scorerWithLock, type OfReview } from "./policies";

/** The sheet keeps its answers. Its score does not count until it is finished again. */
export const reopenReview = command({
  allow: scorerWithLock,
  async run(_input: OfReview, context, { assignment, application, call }): Promise<Result<null>> {
    if (!assignment.review) return ok(null);
    const open = whileUnderReview(stateOf(application));
    if (!open.ok) return open;
    await context.db.review.deleteMany({ where: { assignmentId: assignment.id } });
    await rescore(context.db, [application.id], rubricOf(call));
    await record(context, { action: "reviewReopened", application });
    return ok(null);
  },
});
