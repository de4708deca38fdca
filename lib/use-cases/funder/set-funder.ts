import { THE_FUNDER } from "../../db/funder";
import { shortText } from "../../domain/application/rules";
import { combine, ok, type Result } from "../../validation/result";
import { at } from "../../validation/validator";
import { admin } from "../policies";
import { command } from "../use-case";
import { typeOfLogo } from "./logo-type";

interface Input {
  readonly name: string;
  /** Left out, the logo stays. `null` removes it. */
  readonly logo?: Uint8Array<ArrayBuffer> | null;
}

export const setFunder = command({
  allow: admin,
  async run({ name, logo }: Input, { db, now }): Promise<Result<null>> {
    const read = combine({
      name: at("name", shortText("funder_missing")(name)),
      logoType: at("logo", logo ? await typeOfLogo(logo) : ok(logo)),
    });
    if (!read.ok) return read;
    const data = { ...read.value, logo, updatedAt: now };
    await db.funder.upsert({
      where: THE_FUNDER,
      create: { ...THE_FUNDER, ...data },
      update: data,
      select: { id: true },
    });
    return ok(null);
  },
});
