import { currencyNamed } from "../currencies";
import { readDate } from "../dates";
import type { Entry, SkipReason } from "../entry";
import { figureIn, valueOf } from "../figures";

/** One transaction of a format that names its fields. */
export interface StatementRecord {
  readonly line: number;
  readonly date: string;
  readonly amount: string;
  /** What the amount is multiplied by. `undefined` if the record should say and does not. */
  readonly direction: 1 | -1 | undefined;
  readonly currency: string;
  readonly description: string;
  readonly booked: boolean;
}

export function entryOf({ line, direction, description, ...record }: StatementRecord): Entry {
  const text = [record.date, record.amount, description].filter(Boolean).join(" | ");
  const skip = (reason: SkipReason): Entry => ({ line, text, reason });
  if (!record.booked) return skip("pending");
  const date = readDate(record.date, "ymd");
  if (!date) return skip(record.date ? "badDate" : "noDate");
  const figure = figureIn(record.amount);
  // These formats have no thousands separator, so a lone mark is the decimal one.
  const amount = figure && valueOf(figure, /,\d*$/.test(figure.digits) ? "," : ".");
  if (amount === undefined) return skip(record.amount ? "badAmount" : "noAmount");
  if (!direction) return skip("noDirection");
  return {
    line,
    text,
    date,
    amount: amount * direction,
    currency: currencyNamed(record.currency),
    description,
  };
}
