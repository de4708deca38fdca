import { fileTypeFromBuffer } from "file-type";
import { fail, ok, type Result } from "../../validation/result";

const MAX_LOGO_KILOBYTES = 1000;
const RASTER_TYPES = ["image/png", "image/apng", "image/jpeg", "image/webp", "image/gif", "image/avif"];

/** By content, whatever the file is called. */
export async function typeOfLogo(bytes: Uint8Array): Promise<Result<string>> {
  if (bytes.length > MAX_LOGO_KILOBYTES * 1000) return fail("logo_too_large", { limit: MAX_LOGO_KILOBYTES });
  const mime = (await fileTypeFromBuffer(bytes).catch(() => undefined))?.mime;
  if (mime && RASTER_TYPES.includes(mime)) return ok(mime);
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8";
  const firstElement = /<(?![?!])([\w:]+)/.exec(
    new TextDecoder(encoding).decode(bytes).replace(/<!--[^]*?(?:-->|$)/g, ""),
  )?.[1];
  return firstElement === "svg" ? ok("image/svg+xml") : fail("logo_type");
}
