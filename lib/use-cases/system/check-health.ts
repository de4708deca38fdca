import { ok, type Result } from "../../validation/result";
import { anyone } from "../policies";
import { query, type Nothing } from "../use-case";

export const checkHealth = query({
  allow: anyone,
  async run(_input: Nothing, { db }): Promise<Result<{ status: "ok" }>> {
    await db.$queryRaw`SELECT 1`;
    return ok({ status: "ok" });
  },
});
