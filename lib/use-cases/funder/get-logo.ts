import { THE_FUNDER } from "../../db/funder";
import { fail, ok, type Result } from "../../validation/result";
import { anyone } from "../policies";
import { query, type Nothing } from "../use-case";

export const getLogo = query({
  allow: anyone,
  async run(_input: Nothing, { db }): Promise<Result<{ bytes: Uint8Array<ArrayBuffer>; type: string }>> {
    const { logo, logoType } = (await db.funder.findUnique({ where: THE_FUNDER })) ?? {};
    return logo && logoType ? ok({ bytes: logo, type: logoType }) : fail("not_found");
  },
});
