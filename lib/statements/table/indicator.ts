import type { Mapping } from "../mapping";
import { cellAt, type Cell } from "../sheet";
import { columnOptions, columnWith, idOf, shareOf, type Column } from "./columns";
import type { Amounts, Grid } from "./grid";
import { plainWords } from "./headings";
import { INDICATORS } from "./vocabulary";

type Direction = 1 | -1 | undefined;

const LONGEST_INDICATOR = 20;

function readerFor(column: Column): { read: (cell: Cell) => Direction; share: number; both: boolean } {
  const wordIn = ({ text }: Cell): string =>
    text.length > LONGEST_INDICATOR ? "" : plainWords(text) || text;
  const sample = { ...column, cells: column.cells.slice(0, 200) };
  const readers = INDICATORS.map(([out, into]) => {
    // Whole words only: "Credit card bill" describes money out.
    const is = (pattern: RegExp, word: string): boolean => word !== "" && pattern.exec(word)?.[0] === word;
    const read = (cell: Cell): Direction =>
      is(out, wordIn(cell)) ? -1 : is(into, wordIn(cell)) ? 1 : undefined;
    return {
      read,
      share: shareOf(sample, read),
      both: new Set(sample.cells.flatMap((cell) => read(cell) ?? [])).size === 2,
    };
  });
  return readers.reduce((best, each) => (each.share > best.share ? each : best));
}

/** A column that is all "C" could as well mean "cleared", unless its heading says otherwise. */
function isIndicator(column: Column): boolean {
  const { share, both } = readerFor(column);
  const inWords = shareOf(column, ({ text }) => text.length > 1) > 0.5;
  if (column.role === "description" || column.role === "status") return share >= 0.9 && both && inWords;
  const isNamed = column.role === "indicator" || column.role === "amount";
  return share >= 0.6 && (both || isNamed || inWords || /^[DS]$/.test(column.cells[0]?.text ?? ""));
}

/** Amounts with minus signs need no indicator, unless the few minus signs mark reversals or all are the wrong way round. */
function signsSuffice(amounts: Amounts, directions: readonly Direction[]): boolean {
  const paid = amounts.filter((_, at) => directions[at] === -1);
  if (paid.length === 0) return amounts.some((amount) => amount !== undefined && amount < 0);
  return paid.filter((amount) => amount !== undefined && amount < 0).length >= paid.length / 2;
}

/** Unsigned amounts get their direction from a column such as Af/Bij. One that it leaves open becomes `undefined`. */
export function applyIndicator(
  amounts: Amounts,
  grid: Grid,
  mapping: Mapping,
): { amounts: Amounts; column: Column | undefined } {
  const guess = grid.columns.find(isIndicator);
  const column = columnWith(
    mapping.decide("indicator", idOf(guess), columnOptions(grid.columns)),
    grid.columns,
  );
  if (!column) return { amounts, column };
  const { read } = readerFor(column);
  // Where only credits are marked, a blank is a debit.
  const [only, other] = new Set(column.cells.map(read));
  const ifBlank = only && other === undefined ? (-only as Direction) : undefined;
  const directions = grid.lines
    .map((line) => cellAt(line, column.index))
    .map((cell) => (cell.text === "" ? ifBlank : read(cell)));
  if (signsSuffice(amounts, directions)) return { amounts, column };

  const received = amounts.filter((_, at) => directions[at] === 1);
  const isInverted = received.length > 0 && received.every((amount) => amount !== undefined && amount < 0);
  return {
    column,
    amounts: amounts.map((amount, at) => {
      const direction = directions[at];
      return amount === undefined || !direction
        ? undefined
        : direction * (isInverted ? Math.abs(amount) : amount);
    }),
  };
}
