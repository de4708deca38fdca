import { parse } from "csv-parse/sync";
import readWorkbook from "read-excel-file/node";

export async function bytesOf(content) {
  const chunks = [];
  for await (const chunk of content) chunks.push(chunk);
  return Buffer.concat(chunks);
}

export const readCsv = (bytes, options = {}) => parse(bytes, { bom: true, columns: true, ...options });

/** Each sheet's rows, by its name, as another library reads them. */
export async function readXlsx(bytes) {
  return Object.fromEntries(
    (await readWorkbook(bytes, { trim: false })).map(({ sheet, data }) => [sheet, data]),
  );
}
