import { stringify } from "csv-stringify/sync";
import { FORMULA, text, type Cell, type Row, type Sheet } from "./sheet";

export const SEPARATORS = ["comma", "semicolon"] as const;

export type Separator = (typeof SEPARATORS)[number];

// Excel would drop a leading zero, round a long number, or read a power of ten or a date.
const CHANGED_BY_EXCEL =
  /^(?:0\d[\d.,]*|\d{12,}|\d+(?:[.,]\d+)?e[+-]?\d+|\d{1,4}[-/:]\d{1,2}(?:[-/:]\d{1,4})?)$/i;

// Opened with the wrong separator, a cell is cut at these characters whatever its quotes. A dash that begins an
// item of a list is left alone, unless it calls a function or a program.
const FORMULA_WITHIN = /([,;\t\r\n]["\x20]*)(?==|[+\-@][^,;\t\r\n]{0,255}?(?:[\w.]\(|\|))/g;

function asText(value: string): string {
  const inert = value.replace(FORMULA_WITHIN, "$1'");
  return FORMULA.test(inert) || CHANGED_BY_EXCEL.test(inert) ? `'${inert}` : inert;
}

function write(cell: Cell, separator: Separator): string {
  if (cell === null) return "";
  switch (cell.kind) {
    case "text":
      return asText(cell.value);
    case "money":
    case "number":
      return separator === "semicolon" ? cell.value.replace(".", ",") : cell.value;
    default:
      return String(cell.value);
  }
}

/** UTF-8 with the mark that Excel needs to see it as such. Semicolons go with decimal commas. */
export async function* csvOf({ columns, rows }: Sheet, separator: Separator): AsyncGenerator<Uint8Array> {
  const lines = (batch: readonly Row[], bom = false): Uint8Array =>
    Buffer.from(
      stringify(
        batch.map((row) => row.map((cell) => write(cell, separator))),
        {
          bom,
          delimiter: separator === "comma" ? "," : ";",
          record_delimiter: "\r\n",
          quoted_match: /[\r\n]/,
        },
      ),
    );
  yield lines([columns.map(text)], true);
  for await (const batch of rows()) yield lines(batch);
}
