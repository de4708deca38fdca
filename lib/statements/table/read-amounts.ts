import type { Mapping } from "../mapping";
import { textOf, type Line } from "../sheet";
import type { Column } from "./columns";
import type { Table } from "./find-table";
import type { Amounts, Grid } from "./grid";
import { plainWords } from "./headings";
import { applyIndicator } from "./indicator";
import { amountsIn, balanceFor, chooseMoneyColumns } from "./money-columns";
import { settleSigns } from "./signs";
import { CARD } from "./vocabulary";

export interface AmountReading {
  /** For each line of the grid. Money out is negative. */
  readonly amounts: Amounts;
  readonly money: readonly Column[];
  readonly balance: Column | undefined;
  readonly indicator: Column | undefined;
}

/** Some banks charge a fee on top of the amount, in a column of its own. The balance shows whether this one does. */
function withFees(amounts: Amounts, grid: Grid, balance: Column | undefined): Amounts {
  const column = grid.columns.find(({ role }) => role === "fee");
  if (!column) return amounts;
  const fees = grid.values(column);
  const charged = amounts.map((amount, at) =>
    amount === undefined ? amount : amount - Math.abs(fees[at] ?? 0),
  );
  return grid.check(charged, balance).agreeing > grid.check(amounts, balance).agreeing ? charged : amounts;
}

/** `isVoid` lines stay in the grid for their balance alone. */
export function readAmounts(
  { header, preamble }: Table,
  grid: Grid,
  mapping: Mapping,
  { currency, isVoid }: { readonly currency: string; readonly isVoid: (line: Line) => boolean },
): AmountReading {
  const columns = chooseMoneyColumns(grid, mapping, currency);
  const money = [columns.amount, columns.moneyOut, columns.moneyIn].filter((column) => column !== undefined);
  const balance = balanceFor(columns, grid);
  grid.settleDecimalMark(money, balance, mapping);

  const voided = grid.lines.map(isVoid);
  const written = amountsIn(columns, grid).map((amount, at) => (voided[at] ? undefined : amount));
  const directed = columns.amount
    ? applyIndicator(written, grid, mapping)
    : { amounts: written, column: undefined };
  const ofCard = CARD.test(
    [...preamble, header].map((line) => (line ? plainWords(textOf(line)) : "")).join(" "),
  );
  const bare = directed.column ? undefined : columns.amount;
  const signed = settleSigns(directed.amounts, { grid, bare, balance, ofCard }, mapping);
  return { amounts: withFees(signed, grid, balance), money, balance, indicator: directed.column };
}
