import { ok, type Result } from "../../validation/result";
import { refuse } from "../policies";
import { command, type Context, type Nothing } from "../use-case";

export const signOutApplicant = command({
  allow: (_input: Nothing, { actor }: Context) =>
    actor.applicant ? ok(actor.applicant) : refuse(actor, "forbidden"),
  async run(_input: Nothing, { db }, { sessionHash }): Promise<Result<null>> {
    await db.applicantSession.deleteMany({ where: { tokenHash: sessionHash } });
    return ok(null);
  },
});
