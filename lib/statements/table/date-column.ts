import type { CalendarDate } from "../../domain/calendar-date";
import type { DateOrder } from "../../domain/parse-date";
import { looksLikeDate, readDate, spelledOut } from "../dates";
import type { Mapping } from "../mapping";
import type { Cell } from "../sheet";
import { columnOptions, columnWith, idOf, shareOf, varies, type Column } from "./columns";
import { VALUE_DATE } from "./vocabulary";

const ORDERS: readonly DateOrder[] = ["dmy", "mdy", "ymd"];

export const holdsDates = (column: Column): boolean =>
  shareOf(
    column,
    ({ isDate, text }) => isDate || (column.role === "date" && looksLikeDate(spelledOut(text))),
  ) >= 0.5;

/** The day of the transaction or its booking, rather than the day from which interest runs. */
export function chooseDateColumn(columns: readonly Column[], mapping: Mapping): Column | undefined {
  const dated = columns.filter(holdsDates);
  const fullest = Math.max(...dated.map(({ cells }) => cells.length));
  const merit = (column: Column): number =>
    (column.cells.length >= fullest / 2 ? 8 : 0) +
    (column.role === "date" ? 4 : 0) +
    (VALUE_DATE.test(column.words) ? 0 : 1) +
    (varies(column) ? 2 : 0);
  const [best] = dated.toSorted((one, other) => merit(other) - merit(one));
  return columnWith(mapping.decide("date", idOf(best), columnOptions(columns), !best && {}), columns);
}

interface Reading {
  readonly order: DateOrder;
  readonly dates: readonly (CalendarDate | undefined)[];
  readonly read: number;
  readonly future: number;
  readonly span: number;
}

function readAll(texts: readonly string[], order: DateOrder, today: CalendarDate): Reading {
  const dates = texts.map((text) => readDate(text, order));
  const sorted = dates.filter((date) => date !== undefined).sort();
  const span = Date.parse(sorted.at(-1) ?? "") - Date.parse(sorted[0] ?? "");
  return {
    order,
    dates,
    read: sorted.length,
    future: sorted.filter((date) => date > today).length,
    span: span || 0,
  };
}

/** Orders that the dates fit, but in which no bank would write them. */
function isFarFetched({ order, future, span }: Reading, rival: Reading, texts: readonly string[]): boolean {
  // With dots, the day comes first.
  if (order !== "dmy" && rival.order === "dmy" && texts.every((text) => /^\d\d?\./.test(text))) return true;
  if (order !== "ymd") return false;
  return future > 0 || span > rival.span || !texts.every((text) => /^\d\d\D\d\d\D\d\d\b/.test(text));
}

/** Settles the order of day and month from the whole column, and gives what reads one of its cells. */
export function dateReader(
  column: Column | undefined,
  mapping: Mapping,
  { today, usualOrder }: { readonly today: CalendarDate; readonly usualOrder: DateOrder },
): (cell: Cell) => CalendarDate | undefined {
  const all = new Set(column?.cells.map(({ text }) => spelledOut(text)));
  const texts = [...all].filter((text) => /^\d\d?\D{1,2}\d\d?\D/.test(text) && looksLikeDate(text));
  const readings = ORDERS.map((order) => readAll(texts, order, today));
  const [best, ...others] = readings
    .filter(
      (one) =>
        !readings.some((rival) => rival !== one && rival.read >= one.read && isFarFetched(one, rival, texts)),
    )
    .toSorted(
      (one, other) =>
        other.read - one.read ||
        one.future - other.future ||
        one.span - other.span ||
        Number(other.order === usualOrder) - Number(one.order === usualOrder),
    );
  // An order is ruled out only by a date that it cannot read, and then only if it reads none that the best cannot.
  const rivals = others.filter(
    ({ read, dates }) => read === best?.read || dates.some((date, at) => date && !best?.dates[at]),
  );
  const differing = texts.findIndex((_, at) =>
    rivals.some(({ dates }) => dates[at] && best?.dates[at] && dates[at] !== best.dates[at]),
  );
  const shown = Math.max(0, differing);
  const options = readings
    .filter((reading) => differing < 0 || reading === best || rivals.includes(reading))
    .map(({ order, dates }) => ({ value: order, args: { date: dates[shown] ?? "" } }));
  const order =
    best && texts.length > 0
      ? (mapping.decide(
          "dateOrder",
          best.order,
          options,
          differing >= 0 && { example: texts[shown] ?? "" },
        ) as DateOrder)
      : "dmy";

  const known = new Map([...all].map((text) => [text, readDate(text, order)]));
  return ({ text }) => known.get(spelledOut(text)) ?? readDate(spelledOut(text), order);
}
