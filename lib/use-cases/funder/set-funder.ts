import { fileTypeFromBuffer } from "file-type";
import { THE_FUNDER } from "../../db/funder";
import { shortText } from "../../domain/application/rules";
import { combine, fail, ok, type Result } from "../../validation/result";
import { at } from "../../validation/validator";
import { admin } from "../policies";
import { command } from "../use-case";

const MAX_LOGO_KILOBYTES = 1000;
const RASTER_TYPES = ["image/png", "image/apng", "image/jpeg", "image/webp", "image/gif", "image/avif"];

interface Input {
  readonly name: string;
  /** Left out, the logo stays. `null` removes it. */
  readonly logo?: Uint8Array<ArrayBuffer> | null;
}

/** By content, whatever the file is called. */
async function typeOfLogo(bytes: Uint8Array): Promise<Result<string>> {
  if (bytes.length > MAX_LOGO_KILOBYTES * 1000) return fail("logo_too_large", { limit: MAX_LOGO_KILOBYTES });
  const mime = (await fileTypeFromBuffer(bytes).catch(() => undefined))?.mime;
  if (mime && RASTER_TYPES.includes(mime)) return ok(mime);
  const firstElement = /<(?![?!])([\w:]+)/.exec(
    new TextDecoder().decode(bytes).replace(/<!--[^]*?(?:-->|$)/g, ""),
  )?.[1];
  return firstElement === "svg" ? ok("image/svg+xml") : fail("logo_type");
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
