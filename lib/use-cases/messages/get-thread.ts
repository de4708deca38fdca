import { ok, type Result } from "../../validation/result";
import { correspondent, type OfApplication } from "../applications/policies";
import { query } from "../use-case";

export interface Posting {
  readonly id: string;
  readonly from: "applicant" | "staff";
  /** Which member of staff. The applicant is not told. */
  readonly author: string | null;
  readonly text: string;
  readonly at: string;
}

/** Oldest first. */
export const getThread = query({
  allow: correspondent,
  async run({ applicationId }: OfApplication, { db }, { staff }): Promise<Result<Posting[]>> {
    const messages = await db.message.findMany({ where: { applicationId }, orderBy: { id: "asc" } });
    return ok(
      messages.map(({ id, author, text, at }) => ({
        id: String(id),
        from: author === null ? "applicant" : "staff",
        author: staff ? author : null,
        text,
        at: at.toISOString(),
      })),
    );
  },
});
