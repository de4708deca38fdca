import { isUtf8 } from "node:buffer";
import iconv from "iconv-lite";
import type { Mapping } from "../mapping";

const MARKS = { "utf-32le": "fffe0000", "utf-32be": "0000feff", "utf-16le": "fffe", "utf-16be": "feff" };
const CODE_PAGES = [
  ...["windows-1252", "windows-1250", "macintosh", "cp850", "windows-1251", "windows-1253"],
  ...["gbk", "shift_jis", "euc-kr"],
];
const SAMPLE_BYTES = 100_000;

// Read as Latin-1: one UTF-8 character of several bytes, or else one byte that is not ASCII.
const NOT_ASCII = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

// What a wrong code page makes of letters: symbols or capitals inside words, runs of accents, mixed scripts.
const ODDITY =
  /\uFFFD|(?<=\p{L})[^\p{L}\p{ASCII}\s€£’‘“”–—°´«»·…®™]|[^\p{L}\p{ASCII}\s€£’‘“”–—°´«»·…¿¡§„]\p{L}|\p{Ll}(?!\p{ASCII})\p{Lu}|(?:(?!\p{ASCII})\p{sc=Latin}){3}|[A-Za-z](?![\p{sc=Latin}µ])\p{L}/gu;

/** By its mark, or by the zero bytes that UTF-16 gives every digit. */
export function wideEncodingOf(bytes: Buffer): string | undefined {
  const marked = Object.entries(MARKS).find(([, mark]) => bytes.toString("hex", 0, 4).startsWith(mark));
  if (marked) return marked[0];
  const head = bytes.subarray(0, 400);
  const [even = 0, odd = 0] = [0, 1].map(
    (side) => head.filter((byte, at) => byte === 0 && at % 2 === side).length,
  );
  if (Math.max(even, odd) < head.length / 3 || Math.min(even, odd) > head.length / 20) return undefined;
  return odd > even ? "utf-16le" : "utf-16be";
}

/** A UTF-8 file into which some other program has put a few bytes of its own. */
function decodeMixed(bytes: Buffer): string | undefined {
  const found = bytes.toString("latin1", 0, SAMPLE_BYTES).match(NOT_ASCII) ?? [];
  if (found.length > 0 && found.filter(({ length }) => length > 1).length < found.length / 2)
    return undefined;
  return bytes
    .toString("latin1")
    .replace(NOT_ASCII, (run) =>
      iconv.decode(Buffer.from(run, "latin1"), run.length > 1 ? "utf8" : "windows-1252"),
    );
}

/** "CafÃ©" is what comes of opening UTF-8 in Excel and saving it again. */
function withoutDoubleEncoding(text: string): string {
  if (!/[ÂÃâ][^\p{ASCII}]/u.test(text)) return text;
  const bytes = iconv.encode(text, "windows-1252");
  return isUtf8(bytes) && iconv.decode(bytes, "windows-1252") === text ? iconv.decode(bytes, "utf8") : text;
}

function decodeCodePage(bytes: Buffer, mapping: Mapping): string {
  const start = Math.max(0, bytes.findIndex((byte) => byte > 127) - 12);
  const readings = CODE_PAGES.map((value) => {
    const text = iconv.decode(bytes.subarray(start, start + SAMPLE_BYTES), value);
    const example = /[^\r\n]*[^\p{ASCII}][^\r\n]*/u.exec(text.slice(0, 40))?.[0] ?? "";
    return { value, args: { example }, oddities: text.match(ODDITY)?.length ?? 0 };
  });
  const [usual] = readings;
  const [best] = readings.toSorted((one, other) => one.oddities - other.oddities);
  const options = readings.map(({ value, args }) => ({ value, args }));
  return iconv.decode(
    bytes,
    mapping.decide("encoding", best?.value ?? "", options, usual?.oddities !== 0 && {}),
  );
}

export function decodeText(bytes: Buffer, mapping: Mapping): string {
  const wide = wideEncodingOf(bytes);
  if (wide) return iconv.decode(bytes, wide);
  if (isUtf8(bytes)) return withoutDoubleEncoding(iconv.decode(bytes, "utf8"));
  const declared = /^\s*<\?xml[^>]* encoding=["'](?!utf)([\w-]+)/i.exec(
    bytes.toString("latin1", 0, 200),
  )?.[1];
  if (declared && iconv.encodingExists(declared) && !/^iso-8859-1$/i.test(declared))
    return iconv.decode(bytes, declared);
  return decodeMixed(bytes) ?? decodeCodePage(bytes, mapping);
}
