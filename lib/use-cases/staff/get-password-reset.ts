import { ok, type Result } from "../../validation/result";
import { query } from "../use-case";
import { mayReset, type WithToken } from "./policies";

export const getPasswordReset = query({
  allow: mayReset,
  run(_input: WithToken, _context, { email }): Promise<Result<{ email: string }>> {
    return Promise.resolve(ok({ email }));
  },
});
