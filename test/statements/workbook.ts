import { strToU8, zipSync } from "fflate";
import writeWorkbook from "write-excel-file/node";

/** As another library writes it. A `Date` becomes a date cell. */
export function workbookOf(...sheets) {
  const cellOf = (value) => (value instanceof Date ? { value, format: "dd/mm/yyyy" } : value);
  return writeWorkbook(
    sheets.map((rows, at) => ({ sheet: `Sheet ${at + 1}`, data: rows.map((row) => row.map(cellOf)) })),
  ).toBuffer();
}

/** For what no library writes. */
export function rawWorkbook(sheetData, { properties = "", parts = {} } = {}) {
  const files = {
    "xl/workbook.xml": `<workbook>${properties}<sheets><sheet name="A" r:id="r1"/></sheets></workbook>`,
    "xl/_rels/workbook.xml.rels":
      '<Relationships><Relationship Id="r1" Target="/xl/worksheets/a.xml"/></Relationships>',
    "xl/worksheets/a.xml": `<x:worksheet><x:sheetData>${sheetData}</x:sheetData></x:worksheet>`,
    ...parts,
  };
  return Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)])), {
      level: 1,
    }),
  );
}
