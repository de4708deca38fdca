import fc from "fast-check";
import { unzipSync } from "fflate";
import { expect, test } from "vitest";
import { bytesOf, readCsv, readXlsx } from "../../test/downloads";
import { csvOf } from "./csv";
import { text } from "./sheet";
import { xlsxOf } from "./xlsx";

const sheetOf = (...batches) => ({
  name: "Sheet",
  columns: ["A"],
  async *rows() {
    yield* batches;
  },
});
const csvCell = async (value) => readCsv(await bytesOf(csvOf(sheetOf([[text(value)]]), "comma")))[0].A;

test.for([
  ...[
    "=1+1",
    "+353 1 234",
    "-2+3",
    "@SUM(A1)",
    "\t=1",
    "  =1",
    "\u200B=1",
    "＝1",
    "00123",
    "1234567890123456",
    "1E5",
    "3/4",
  ].map((value) => [value, `'${value}`]),
  ...['Åsa "Ø", 王; x', "Plan:\n- dive\n- count", "42", "0", "a = b", "2346-7892"].map((value) => [
    value,
    value,
  ]),
  ["x;=cmd|' /C calc'!A0", "x;'=cmd|' /C calc'!A0"],
  ["x\n-2+SUM(A1)", "x\n'-2+SUM(A1)"],
])("in CSV, %j is written %j", async ([value, written]) => {
  expect((await csvCell(value)).replace("'\t'", "'\t")).toBe(written);
});

test("cut at any separator, no piece of a CSV file starts with an equals sign", async () => {
  const nasty = fc
    .array(fc.constantFrom("=", ",", ";", "\n", "\r", '"', " ", "\t", "A1", "+"))
    .map((parts) => parts.join(""));
  await fc.assert(
    fc.asyncProperty(nasty, fc.constantFrom("comma", "semicolon"), async (value, separator) => {
      const file = (await bytesOf(csvOf(sheetOf([[text(value), text(value)]]), separator))).toString();
      expect(file.split(/[,;\t\r\n]/).filter((piece) => /^["\s]*=/.test(piece))).toEqual([]);
    }),
  );
});

test("XLSX keeps any text as text, and types the rest", async () => {
  const texts = ["=1+1", "00123", ' <a> & "b" \n😀 ', "Åsa"];
  const typed = [
    { kind: "money", value: "-12.50" },
    { kind: "date", value: "1999-03-27" },
    { kind: "moment", value: "2025-03-27 18:00:00" },
    { kind: "boolean", value: true },
  ];
  const bytes = await bytesOf(xlsxOf([sheetOf([texts.map(text), typed])], 2));
  expect((await readXlsx(bytes)).Sheet.slice(1)).toEqual([
    texts,
    [-12.5, new Date("1999-03-27"), new Date("2025-03-27T18:00Z"), true],
  ]);
});

test("XLSX spells out what XML cannot hold, and counts days as Excel does in early 1900", async () => {
  const row = [
    text("a\u0001_x0041_"),
    { kind: "date", value: "1900-01-01" },
    { kind: "date", value: "1900-03-01" },
  ];
  const xml = Buffer.from(
    unzipSync(await bytesOf(xlsxOf([sheetOf([row])], 2)))["xl/worksheets/sheet1.xml"],
  ).toString();
  expect(xml).toMatch(/a_x0001__x005F_x0041_.*<v>1<\/v>.*<v>61<\/v>/);
});

test("rows that one sheet cannot hold go on in the next", async () => {
  const rows = (...values) => values.map((value) => [text(value)]);
  expect(await readXlsx(await bytesOf(xlsxOf([sheetOf(rows(..."abc"), [], rows("d"))], 2, 3)))).toEqual({
    Sheet: [["A"], ["a"], ["b"]],
    "Sheet 2": [["A"], ["c"], ["d"]],
  });
});

test.for([
  ["CSV", (sheet) => csvOf(sheet, "comma")],
  ["XLSX", (sheet) => xlsxOf([sheet], 2)],
])("%s reads rows only as the file is taken", async ([, write]) => {
  let batches = 0;
  const endless = {
    ...sheetOf(),
    async *rows() {
      for (;;) yield Array.from({ length: 500 }, (_, n) => [text(`${batches * n}`)], batches++);
    },
  };
  let size = 0;
  for await (const chunk of write(endless)) if ((size += chunk.length) > 50_000) break;
  expect(batches).toBeLessThan(50);
});
