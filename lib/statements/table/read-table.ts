import type { CalendarDate } from "../../domain/calendar-date";
import type { RuleContext } from "../../domain/calls/call";
import { dateOrderOf } from "../../domain/parse-date";
import { isSkipped, type Entry, type SkipReason } from "../entry";
import type { Mapping } from "../mapping";
import { cellAt, filledIn, mayBeTransaction, textOf, type Line } from "../sheet";
import { columnsOf, isEmpty, type Column } from "./columns";
import { currencyReader } from "./currency-column";
import { chooseDateColumn, dateReader } from "./date-column";
import { anyWordsIn, chooseDescriptionColumns, describe } from "./description-columns";
import type { Table } from "./find-table";
import { Grid } from "./grid";
import { isTotalLine, lineJudge } from "./line-kinds";
import { readAmounts } from "./read-amounts";

const WITHOUT_YEAR = /^(?:\d\d?[ ./-]+(?:\d\d?|\p{L}{3,9})\.?|\p{L}{3,9} \d\d?)$/u;

/** A printed statement gives the date once a day. The lines under it take it, as far as the running balance goes on. */
function carryDatesDown(
  { lines }: Table,
  dates: Map<Line, CalendarDate | undefined>,
  columns: readonly Column[],
  dateColumn: Column | undefined,
): void {
  const balance = columns.find(({ role }) => role === "balance")?.index;
  const end = lines.findLastIndex((line) => cellAt(line, balance).figure);
  let date: CalendarDate | undefined;
  for (const line of lines.slice(0, end + 1)) {
    if (cellAt(line, dateColumn?.index).text !== "") date = dates.get(line);
    else if (
      !isTotalLine(line) &&
      anyWordsIn(line) &&
      line.cells.some(({ figure }, at) => figure && at !== balance)
    )
      dates.set(line, date);
  }
}

/** A line with nothing but more description, directly under a transaction. */
function continues(line: Line, above: Line | undefined, described: readonly Column[]): boolean {
  return (
    above?.end === line.number - 1 &&
    described.some(({ index }) => cellAt(line, index).text !== "") &&
    !isTotalLine(line)
  );
}

/** A last line called "Total" that is the sum of the others. Anywhere else, that is the name of a filling station. */
function withoutTotal(entries: Entry[], lines: readonly Line[]): Entry[] {
  const movements = entries.flatMap((entry) => (isSkipped(entry) ? [] : [entry]));
  const last = movements.pop();
  const line = lines.findLast(({ number }) => number === last?.line);
  if (
    !last ||
    !line ||
    !isTotalLine(line) ||
    last.amount !== movements.reduce((sum, { amount }) => sum + amount, 0)
  )
    return entries;
  return entries.map((entry) =>
    entry === last ? { line: last.line, text: last.text, reason: "summary" } : entry,
  );
}

export function readTable(table: Table, mapping: Mapping, { call, today }: RuleContext): Entry[] {
  const likely = table.lines.some(mayBeTransaction) ? table.lines.filter(mayBeTransaction) : table.lines;
  const dateColumn = chooseDateColumn(columnsOf(table.header, likely), mapping);
  const everyColumn = columnsOf(table.header, table.lines);
  const dateIn = dateReader(dateColumn && everyColumn[dateColumn.index], mapping, {
    today,
    usualOrder: dateOrderOf(call.locale),
  });
  const dates = new Map(table.lines.map((line) => [line, dateIn(cellAt(line, dateColumn?.index))]));
  carryDatesDown(table, dates, everyColumn, dateColumn);
  const dated = table.lines.filter((line) => dates.get(line));

  const judge = lineJudge(table, everyColumn, dated);
  const verdicts = new Map(table.lines.map((line) => [line, judge(line)]));
  const booked = dated.filter((line) => !verdicts.get(line));
  const columns = columnsOf(table.header, booked.length > 0 ? booked : likely);
  const inGrid = table.lines.filter(
    (line) => (dates.get(line) && !verdicts.get(line)) || verdicts.get(line) === "summary",
  );
  const [first = "", last = ""] = [booked[0], booked.at(-1)].map((line) => line && dates.get(line));
  const grid = new Grid(inGrid, columns, first === last ? undefined : first > last);
  const read = readAmounts(table, grid, mapping, {
    currency: call.currency,
    isVoid: (line) => Boolean(verdicts.get(line)),
  });
  const places = new Map(inGrid.map((line, at) => [line, at]));

  const taken = [dateColumn, ...read.money, read.balance, read.indicator].map((column) => column?.index);
  const described = chooseDescriptionColumns(
    columns,
    columns.filter(({ index }) => !taken.includes(index)),
    mapping,
  );
  const currencyOf = currencyReader(table, columns, read.money, read.balance);

  const readLine = (line: Line): Entry | SkipReason => {
    const [date, at] = [dates.get(line), places.get(line) ?? -1];
    const money = read.money.map(({ index }) => cellAt(line, index)).filter((cell) => !isEmpty(cell));
    if (!date) {
      if (isTotalLine(line)) return "summary";
      if (!money.some(({ figure }) => figure)) return "notTransaction";
      const { text } = cellAt(line, dateColumn?.index);
      return text === "" ? "noDate" : WITHOUT_YEAR.test(text) ? "noYear" : "badDate";
    }
    if (money.length === 0) return "noAmount";
    if (
      read.money.some(
        (column) => !isEmpty(cellAt(line, column.index)) && grid.values(column)[at] === undefined,
      )
    )
      return "badAmount";
    const amount = read.amounts[at];
    if (amount === undefined) return "noDirection";
    const own = describe(line, described, amount < 0);
    // Without a header, a short last line with no word in it, at most an account number, is the closing balance.
    if (
      !table.header &&
      !/\p{L}{2}/u.test(own) &&
      line === booked.at(-1) &&
      booked.length > 1 &&
      booked.every((other) => other === line || other.cells.length > line.cells.length)
    )
      return "summary";
    const description = own || anyWordsIn(line);
    return { line: line.number, text: textOf(line), date, amount, currency: currencyOf(line), description };
  };

  const entries: Entry[] = [];
  let continued = false;
  for (const [at, line] of table.lines.entries()) {
    const [entry, previous] = [verdicts.get(line) ?? readLine(line), entries.at(-1)];
    // After the last transaction, words in the first column are a footer, unless the file has shown the habit.
    const mayBeFooter =
      !continued && line.number > (dated.at(-1)?.number ?? 0) && line.cells[0] === filledIn(line)[0];
    const isBare = entry === "notTransaction" && cellAt(line, dateColumn?.index).text === "";
    if (
      isBare &&
      !mayBeFooter &&
      previous &&
      !isSkipped(previous) &&
      continues(line, table.lines[at - 1], described)
    ) {
      const more = describe(line, described, previous.amount < 0);
      entries[entries.length - 1] = { ...previous, description: `${previous.description} ${more}`.trim() };
      continued = true;
    } else
      entries.push(
        typeof entry === "string" ? { line: line.number, text: textOf(line), reason: entry } : entry,
      );
  }
  return [...table.skipped, ...withoutTotal(entries, table.lines)];
}
