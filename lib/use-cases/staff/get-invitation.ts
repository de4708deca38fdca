import type { StaffRole } from "../../domain/access";
import { ok, type Result } from "../../validation/result";
import { query } from "../use-case";
import { invited, type WithInvitation } from "./policies";

export const getInvitation = query({
  allow: invited,
  run(_input: WithInvitation, _context, { role }): Promise<Result<{ role: StaffRole }>> {
    return Promise.resolve(ok({ role }));
  },
});
