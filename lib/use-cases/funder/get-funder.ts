import { THE_FUNDER } from "../../db/funder";
import { fail, ok, type Result } from "../../validation/result";
import { anyone } from "../policies";
import { query, type Nothing } from "../use-case";

export interface Funder {
  readonly name: string;
  readonly givingPrefix: string;
  readonly identifier: string;
  /** Changes with the logo, so that it can be cached for good. */
  readonly logoUrl: string | null;
}

export const getFunder = query({
  allow: anyone,
  async run(_input: Nothing, { db }): Promise<Result<Funder>> {
    const funder = await db.funder.findUnique({ where: THE_FUNDER, omit: { logo: true } });
    if (!funder) return fail("not_found");
    const { name, givingPrefix, identifier, logoType, updatedAt } = funder;
    return ok({ name, givingPrefix, identifier, logoUrl: logoType && `/logo?v=${updatedAt.getTime()}` });
  },
});
