import { rubricOf } from "../../db/reviews";
import type { Rubric } from "../../domain/review/rubric";
import { ok, type Result } from "../../validation/result";
import { adminOfCall, type OfCall } from "../calls/policies";
import { query } from "../use-case";

export const getRubric = query({
  allow: adminOfCall,
  run: (_input: OfCall, _context, call): Promise<Result<Rubric & { revision: number }>> =>
    Promise.resolve(ok({ ...rubricOf(call), revision: call.rubricRevision })),
});
