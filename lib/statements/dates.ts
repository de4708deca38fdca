import { calendarDate, type CalendarDate } from "../domain/calendar-date";
import { parseDate, type DateOrder } from "../domain/parse-date";

const LOCALES: Readonly<Record<DateOrder, string>> = { dmy: "en-GB", mdy: "en-US", ymd: "sv" };
const LANGUAGES = ["en-GB", "de", "fr", "es", "nl", "da", "sv"];

const TIME =
  /(?:[T ,-]+|\s(?:kl\.?|um|à|at)\s)\d{1,2}[:h]\d\d(?::\d\d(?:[.,]\d+)?)?(?: ?[A-Za-z.]{1,5})? ?(?:[+-]\d\d:?\d{0,2})?$/;
const IN_FIGURES = /^(?:\d{1,2}([./ -]) ?\d{1,2}\1 ?(?:\d\d){1,2}|\d{4}([./-]) ?\d{1,2}\2 ?\d{1,2})\.?$/;
const COMPACT = /^20\d\d(?:0[1-9]|1[0-2])(?:0[1-9]|[12]\d|3[01])$/;
const IN_WORDS = /^(?=.*\p{L}{3})(?=.*\d\D+\d\d)[\p{L}\p{M}\d .,/'-]{7,40}$/u;

const withoutTime = (text: string): string => text.replace(/^'/, "").replace(TIME, "");

export function readDate(written: string, order: DateOrder): CalendarDate | undefined {
  const text = withoutTime(written).replace(/\bmrz\b/i, "Mar");
  for (const locale of /\p{L}/u.test(text) ? LANGUAGES : [LOCALES[order]]) {
    const read = parseDate(text, locale);
    if (read.ok) return read.value;
  }
  return undefined;
}

/** In some order. 31/02/2025 counts, so that its line is reported for its date. */
export function looksLikeDate(written: string): boolean {
  if (written.length < 6 || written.length > 60) return false;
  const text = withoutTime(written);
  if (IN_FIGURES.test(text) || COMPACT.test(text)) return true;
  return IN_WORDS.test(text) && text.split(/[ .,/-]+/).length < 7 && readDate(text, "dmy") !== undefined;
}

const DAY_MS = 86_400_000;

/** A spreadsheet counts days from the end of 1899, or in old Mac workbooks from 1904. */
export function dayOfSerial(serial: number, from1904 = false): CalendarDate | undefined {
  if (!(serial > 60 && serial < 100_000)) return undefined;
  const day = new Date(Date.UTC(1899, 11, 30) + (Math.floor(serial + 1e-7) + (from1904 ? 1462 : 0)) * DAY_MS);
  const read = calendarDate(day.getUTCFullYear(), day.getUTCMonth() + 1, day.getUTCDate());
  return read.ok ? read.value : undefined;
}

/** Under a heading that says "date", bare digits are one too: a spreadsheet's day number, or a date without separators. */
export function spelledOut(text: string): string {
  if (/^[345]\d{4}(?:[.,]\d+)?$/.test(text)) return dayOfSerial(parseFloat(text)) ?? text;
  if (COMPACT.test(text)) return text;
  return text.replace(/^(\d\d?)(\d\d)(20\d\d)$/, "$1/$2/$3").replace(/^(\d\d)(\d\d)(\d\d)$/, "$1-$2-$3");
}
