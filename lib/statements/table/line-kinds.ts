import type { SkipReason } from "../entry";
import { cellAt, filledIn, type Cell, type Line } from "../sheet";
import { shareOf, type Column } from "./columns";
import type { Table } from "./find-table";
import { plainWords } from "./headings";
import { BALANCE_LINE, NOT_BOOKED, NOT_BOOKED_PREFIX, TOTAL_LINE } from "./vocabulary";

const wordsIn = (line: Line): string[] =>
  filledIn(line).flatMap(({ text, isDate, figure }) => (isDate || figure ? [] : [plainWords(text)]));

export const isBalanceLine = (line: Line): boolean => wordsIn(line).some((words) => BALANCE_LINE.test(words));

export const isTotalLine = (line: Line): boolean => wordsIn(line).some((words) => TOTAL_LINE.test(words));

function isPending(line: Line, columns: readonly Column[]): boolean {
  return columns.some(({ index, role }) => {
    const { text, isDate, figure } = cellAt(line, index);
    if (text === "" || isDate || figure) return false;
    const words = plainWords(text);
    if (role === "status" || role === "date") return NOT_BOOKED.test(words) || NOT_BOOKED_PREFIX.test(words);
    return NOT_BOOKED_PREFIX.test(words) || (role !== "description" && NOT_BOOKED.test(words));
  });
}

function usualWidth(lines: readonly Line[]): number {
  const widths = lines.map(({ cells }) => cells.length).sort((one, other) => one - other);
  return widths[Math.floor((widths.length - 1) / 2)] ?? 0;
}

/** An unquoted 1,234.56 or 12,50 falls into two cells, and the first would pass for the amount. */
function hasSplitFigure({ cells, cutAtCommas }: Line, isStray: (column: number) => boolean): boolean {
  const isWhole = ({ figure }: Cell): boolean =>
    /^[\d.]{1,7}$/.test(figure?.digits ?? "") && !/\.\d\d?$/.test(figure?.digits ?? "");
  const isRest = (cell: Cell | undefined): boolean =>
    /^(?:\d\d?|\d{3}(?:\.\d+)?)(?:\)|\s?\p{Sc}|\s?[A-Z]{3})?$/u.test(cell?.text ?? "");
  return (
    cutAtCommas === true &&
    cells.some((cell, at) => isWhole(cell) && isRest(cells[at + 1]) && isStray(at + 1))
  );
}

/** Gives what says why a line is no transaction, whatever its date and amount. */
export function lineJudge(
  table: Table,
  columns: readonly Column[],
  dated: readonly Line[],
): (line: Line) => SkipReason | undefined {
  const width = table.header?.cells.length ?? usualWidth(dated);
  // The columns into which the rest of a figure would stand out: those of words, and one of nothing but cents.
  const takesNoFigure = columns.map((column) =>
    table.header
      ? (column.role ?? "description") === "description" &&
        column.cells.filter(({ figure }) => figure).length < dated.length / 2
      : column.cells.length >= dated.length && shareOf(column, ({ text }) => /^\d\d$/.test(text)) === 1,
  );
  return (line) => {
    if (table.pending.has(line) || isPending(line, columns)) return "pending";
    if (isBalanceLine(line)) return "summary";
    const isStray = (at: number): boolean =>
      columns[at - 1]?.role !== "identifier" && (line.cells.length > width || takesNoFigure[at] === true);
    return hasSplitFigure(line, isStray) ? "extraCells" : undefined;
  };
}
