import { canStandFor, currencyIn, currencyNamed, isCurrencyCode } from "../currencies";
import { cellAt, textOf, type Line } from "../sheet";
import { shareOf, type Column } from "./columns";
import type { Table } from "./find-table";
import { FOREIGN } from "./vocabulary";

/** Gives what finds a line's currency: in its amount, the amount's heading, a column beside it, or above the table. */
export function currencyReader(
  { preamble, lines }: Table,
  columns: readonly Column[],
  money: readonly Column[],
  balance: Column | undefined,
): (line: Line) => string | undefined {
  const at = money[0]?.index ?? 0;
  const [beside] = columns
    .filter((column) => !FOREIGN.test(column.words) && column.role !== "description")
    .filter(
      (column) => shareOf(column, ({ text }) => text === text.toUpperCase() && currencyNamed(text)) >= 0.8,
    )
    .toSorted((one, other) => Math.abs(one.index - at - 0.1) - Math.abs(other.index - at - 0.1));
  const inHeading = currencyIn(money.map(({ heading }) => heading).join(" "));
  const units = lines[0] && !cellAt(lines[0], at).figure ? cellAt(lines[0], at).text : "";
  const elsewhere =
    currencyIn(units) ??
    balance?.cells[0]?.figure?.currency ??
    currencyIn(balance?.heading ?? "") ??
    currencyIn(preamble.map(textOf).join(" "));

  return (line) => {
    const named = [
      ...money.map(({ index }) => cellAt(line, index).figure?.currency),
      inHeading,
      currencyNamed(cellAt(line, beside?.index).text),
      elsewhere,
    ].filter((each) => each !== undefined);
    // "$" beside "CAD" is CAD.
    const [first] = named;
    return first && !isCurrencyCode(first)
      ? (named.find((code) => isCurrencyCode(code) && canStandFor(first, code)) ?? first)
      : first;
  };
}
