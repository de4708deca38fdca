import type { Skipped } from "../entry";
import type { Mapping } from "../mapping";
import { filledIn, mayBeTransaction, textOf, type Line, type Sheet } from "../sheet";
import { isHeader, namesMoney, plainWords } from "./headings";
import { BOOKED_TITLE, PENDING_TITLE } from "./vocabulary";

export interface Table {
  readonly header: Line | undefined;
  readonly lines: readonly Line[];
  /** What stands above the first line. */
  readonly preamble: readonly Line[];
  /** The lines under a title such as "Pending transactions". */
  readonly pending: ReadonlySet<Line>;
  /** The sheet's other lines. */
  readonly skipped: readonly Skipped[];
}

interface Section {
  readonly sheet: Sheet;
  readonly header: Line | undefined;
  readonly lines: Line[];
}

const MOST_LINES_ABOVE = 40;
const MOST_TABLES = 50;

const headingsOf = ({ cells }: Line): string => cells.map(({ text }) => plainWords(text)).join("|");

/** In a language that is not known: the widest line of words near the top, if transactions follow that are no wider. */
function unknownHeader(lines: readonly Line[]): Line | undefined {
  const candidates = lines.slice(0, MOST_LINES_ABOVE).filter((line, index) => {
    const [next, filled] = [lines.slice(index + 1, index + 3).find(mayBeTransaction), filledIn(line)];
    return (
      next !== undefined &&
      filled.length >= filledIn(next).length &&
      !filled.some(({ isDate, figure }) => isDate || figure) &&
      !lines
        .slice(0, index)
        .some((above) => mayBeTransaction(above) && above.cells.length === next.cells.length)
    );
  });
  return candidates.toSorted((one, other) => filledIn(other).length - filledIn(one).length)[0];
}

/** A header that comes again, as on each page or for each account, goes on with the same table. */
function sectionsOf(sheet: Sheet): Section[] {
  const headers = new Set(sheet.lines.filter(isHeader));
  const unknown = headers.size === 0 && unknownHeader(sheet.lines);
  if (unknown) headers.add(unknown);
  let section: Section = { sheet, header: undefined, lines: [] };
  const sections = new Map([["", section]]);
  for (const line of sheet.lines) {
    if (!headers.has(line)) section.lines.push(line);
    else {
      section = sections.get(headingsOf(line)) ?? { sheet, header: line, lines: [] };
      sections.set(headingsOf(line), section);
    }
  }
  return [...sections.values()];
}

function pendingIn({ lines }: Sheet): Set<Line> {
  const pending = new Set<Line>();
  let under: "title" | "lines" | undefined;
  for (const line of lines) {
    const title = filledIn(line).length === 1 && line.cells.length <= 2 ? plainWords(textOf(line)) : "";
    if (PENDING_TITLE.test(title)) under = "title";
    else if (under && (BOOKED_TITLE.test(title) || (under === "lines" && isHeader(line)))) under = undefined;
    else if (under && line.cells.some(({ figure }) => figure)) {
      under = "lines";
      pending.add(line);
    }
  }
  return pending;
}

/** The table of transactions, or `undefined` if the file has none. Where there are several, the person chooses. */
export function findTable(sheets: readonly Sheet[], mapping: Mapping): Table | undefined {
  const all = sheets.flatMap(sectionsOf).map((section) => {
    const isNamed = section.header !== undefined && namesMoney(section.header);
    const rows = section.lines.filter((line) =>
      isNamed ? line.cells.some(({ figure }) => figure) : mayBeTransaction(line),
    );
    return { ...section, isNamed, rows };
  });
  // Account details above a real table often have a date and a figure too, but are shorter and name no amount.
  const longestNamed = all.reduce(
    (most, { isNamed, rows }) => (isNamed ? Math.max(most, rows.length) : most),
    0,
  );
  const tables = all
    .filter(
      ({ isNamed, rows }) => rows.length > (isNamed || longestNamed === 0 ? 0 : Math.max(longestNamed, 5)),
    )
    .filter(
      ({ header, sheet }, _, kept) =>
        header || !kept.some((other) => other.sheet === sheet && other.header && !other.isNamed),
    )
    .toSorted((one, other) => other.rows.length - one.rows.length)
    .slice(0, MOST_TABLES);
  const options = tables.map(({ sheet, rows }, index) => ({
    value: String(index + 1),
    args: {
      sheet: sheet.name || "none",
      count: rows.length,
      example: rows[0] ? textOf(rows[0]).slice(0, 80) : "",
    },
  }));
  const chosen = tables[tables.length > 1 ? Number(mapping.decide("table", "1", options, {})) - 1 : 0];
  if (!chosen) return undefined;

  const { sheet, header, lines, rows } = chosen;
  const inside = new Set([header, ...lines]);
  return {
    header,
    lines,
    preamble: sheet.lines.filter(({ number }) => number < ((header ?? rows[0])?.number ?? 0)),
    pending: pendingIn(sheet),
    skipped: sheet.lines
      .filter((line) => !inside.has(line))
      .map((line) => ({
        line: line.number,
        text: textOf(line),
        reason: header && headingsOf(line) === headingsOf(header) ? "header" : "outside",
      })),
  };
}
