import { THE_FUNDER } from "../../db/funder";
import { fail, ok, type Result } from "../../validation/result";
import { anyone } from "../policies";
import { query, type Nothing } from "../use-case";

export interface Funder {
  readonly name: string;
  /** Changes with the logo, so that it can be cached for good. */
  readonly logoUrl: string | null;
}

export const getFunder = query({
  allow: anyone,
  async run(_input: Nothing, { db }): Promise<Result<Funder>> {
    const funder = await db.funder.findUnique({ where: THE_FUNDER, omit: { logo: true } });
    return funder
      ? ok({ name: funder.name, logoUrl: funder.logoType && `/logo?v=${funder.updatedAt.getTime()}` })
      : fail("not_found");
  },
});
