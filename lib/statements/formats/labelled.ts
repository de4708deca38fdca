import { BLANK, cellOf, LineCollector, type Cell, type Sheet } from "../sheet";
import { roleOf } from "../table/headings";

const LABELLED = /^(\p{L}[\p{L} ]{1,30}):\s*(.*)$/u;

/** Blocks of "Date: …" and "Amount: …" lines, each block a transaction. `undefined` if the text is not like that. */
export function readLabelled(lines: readonly string[]): Sheet | undefined {
  const filled = lines.flatMap((line, at) =>
    line.trim() === "" ? [] : [{ number: at + 1, parts: LABELLED.exec(line.trim()) }],
  );
  if (filled.some(({ parts }) => !parts)) return undefined;
  const start = filled.findIndex(({ parts }) => roleOf(parts?.[1] ?? "") === "date");
  const labels = [...new Set(filled.slice(start).map(({ parts }) => parts?.[1] ?? ""))];
  if (start < 0 || labels.length > 20) return undefined;

  const blocks: { number: number; cells: Cell[] }[] = [];
  for (const { number, parts } of filled.slice(start)) {
    const column = labels.indexOf(parts?.[1] ?? "");
    if (column === 0) blocks.push({ number, cells: labels.map(() => BLANK) });
    blocks.at(-1)?.cells.splice(column, 1, cellOf(parts?.[2] ?? ""));
  }
  const collector = new LineCollector();
  for (const { number, parts } of filled.slice(0, start)) collector.add(number, [cellOf(parts?.[0] ?? "")]);
  collector.add((blocks[0]?.number ?? 1) - 0.5, labels.map(cellOf));
  for (const { number, cells } of blocks) collector.add(number, cells);
  return { name: "", lines: collector.lines };
}
