import { fileTypeFromBuffer } from "file-type";

export interface FileType {
  readonly type: string;
  /** The first is given to a name that has none of them. */
  readonly endings: readonly string[];
}

/** Office formats share a container, and differ by the name of a part somewhere inside. */
interface Contained extends FileType {
  readonly marker: Buffer;
}

const PLAIN: readonly FileType[] = [
  { type: "application/pdf", endings: ["pdf"] },
  { type: "image/jpeg", endings: ["jpg", "jpeg"] },
  { type: "image/png", endings: ["png"] },
  { type: "image/gif", endings: ["gif"] },
  { type: "image/webp", endings: ["webp"] },
  { type: "image/avif", endings: ["avif"] },
  { type: "image/heic", endings: ["heic", "heif"] },
  { type: "image/heif", endings: ["heif", "heic"] },
  { type: "image/tiff", endings: ["tif", "tiff"] },
  { type: "application/rtf", endings: ["rtf", "doc"] },
];

const contained = (ending: string, type: string, marker: string, encoding?: BufferEncoding): Contained => ({
  type: `application/${type}`,
  endings: [ending],
  marker: Buffer.from(marker, encoding),
});
const [OOXML, ODF] = ["vnd.openxmlformats-officedocument", "vnd.oasis.opendocument"];

const CONTAINERS: Readonly<Record<string, readonly Contained[]>> = {
  "504b0304": [
    contained("odt", `${ODF}.text`, `application/${ODF}.text`),
    contained("ods", `${ODF}.spreadsheet`, `application/${ODF}.spreadsheet`),
    contained("odp", `${ODF}.presentation`, `application/${ODF}.presentation`),
    contained("docx", `${OOXML}.wordprocessingml.document`, "word/document"),
    contained("pptx", `${OOXML}.presentationml.presentation`, "ppt/presentation.xml"),
    contained("xlsx", `${OOXML}.spreadsheetml.sheet`, "xl/workbook.xml"),
  ],
  d0cf11e0: [
    contained("doc", "msword", "WordDocument", "utf16le"),
    contained("ppt", "vnd.ms-powerpoint", "PowerPoint Document", "utf16le"),
    contained("xls", "vnd.ms-excel", "Workbook", "utf16le"),
  ],
};

const MACROS = [Buffer.from("vbaProject.bin"), Buffer.from("_VBA_PROJECT", "utf16le")];

const containerOf = (head: Buffer): readonly Contained[] | undefined =>
  CONTAINERS[head.toString("hex", 0, 4)];

async function plainTypeOf(head: Buffer): Promise<FileType | undefined> {
  // Readers accept a few bytes before a PDF's mark, and some scanners write them.
  if (/^(?:\xef\xbb\xbf)?\s*%PDF-/.test(head.toString("latin1", 0, 64))) return PLAIN[0];
  // A scan has its directory at the end, where file-type would look for it.
  if (/^(?:49492a00|4d4d002a)/.test(head.toString("hex", 0, 4)))
    return PLAIN.find(({ type }) => type === "image/tiff");
  const found = await fileTypeFromBuffer(head).catch(() => undefined);
  return PLAIN.find(({ type }) => type === found?.mime.replace("apng", "png"));
}

/** By its first bytes alone, so that a wrong file is refused before the rest is stored. */
export async function mayBeAccepted(head: Buffer): Promise<boolean> {
  return containerOf(head) !== undefined || (await plainTypeOf(head)) !== undefined;
}

/** `find` says which of some byte strings the whole file holds. The name only decides between a document and one embedded in it. */
export async function typeOfFile(
  head: Buffer,
  name: string,
  find: (markers: readonly Buffer[]) => Promise<boolean[]>,
): Promise<FileType | undefined> {
  const formats = containerOf(head);
  if (!formats) return plainTypeOf(head);
  const found = await find([...formats.map(({ marker }) => marker), ...MACROS]);
  if (found.slice(formats.length).includes(true)) return undefined;
  const fitting = formats.filter((_, at) => found[at]);
  return fitting.find(({ endings }) => name.toLowerCase().endsWith(`.${endings[0]}`)) ?? fitting[0];
}
