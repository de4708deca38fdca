import { fail, type Err } from "../validation/result";

export const MAX_UNPACKED_MEGABYTES = 30;

// Room for 5,000 transactions of several lines each, in the widest layouts that banks use.
export const MAX_LINES = 30_000;
export const MAX_COLUMNS = 200;
export const MAX_CELLS = 500_000;

/** Ends the reading from inside a parser's callback. `readStatement` turns it back into its result. */
export class Unreadable extends Error {
  constructor(readonly result: Err) {
    super("unreadable statement");
  }
}

export function tooMuchData(): Unreadable {
  return new Unreadable(
    fail("statement_too_long", { lines: MAX_LINES, columns: MAX_COLUMNS, cells: MAX_CELLS }),
  );
}
