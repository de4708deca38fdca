import { FORMULA, type Cell, type Row } from "./sheet";

const LONGEST_CELL = 32_767;
const DAY_MS = 86_400_000;

// Indices into `cellXfs` below.
const STYLES = { heading: 1, quoted: 2, money: 3, date: 4, moment: 5 };

export const SPREADSHEET_NS = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"';

/** Format 14 is the reader's own short date, and 22 the same with the time. */
export function stylesFor(decimals: number): string {
  const style = (format: number, more = ""): string =>
    `<xf numFmtId="${format}" fontId="0" applyNumberFormat="1" ${more}/>`;
  const font = (bold = ""): string => `<font>${bold}<sz val="11"/><name val="Calibri"/></font>`;
  return `<styleSheet ${SPREADSHEET_NS}>
<numFmts><numFmt numFmtId="164" formatCode="#,##${(0).toFixed(decimals)}"/></numFmts>
<fonts>${font()}${font("<b/>")}</fonts>
<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>
<borders><border/></borders>
<cellStyleXfs><xf/></cellStyleXfs>
<cellXfs>${style(0)}<xf fontId="1" applyFont="1"/>${style(0, 'quotePrefix="1"')}${style(164)}${style(14)}${style(22)}</cellXfs>
<cellStyles><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
</styleSheet>`;
}

/** XML cannot hold most control characters. The format spells them `_x0001_`, and so must escape that spelling too. */
export function xmlText(text: string): string {
  return text
    .replace(/[&<>"]/g, (special) => `&#${special.charCodeAt(0)};`)
    .replace(
      /_(?=x[\dA-Fa-f]{4}_)|(?![\t\n\x7F-\x9F])[\p{Cc}\uFFFE\uFFFF]/gu,
      (special) => `_x${special.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
    );
}

/** Days since the end of 1899. Excel counts a 29 February 1900, which never was. */
function serialOf(wallClock: string): number {
  const days = (Date.parse(`${wallClock.replace(" ", "T")}Z`) - Date.UTC(1899, 11, 30)) / DAY_MS;
  return days < 61 ? days - 1 : days;
}

function fitted(text: string): string {
  return text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL - 1).replace(/\p{Cs}$/u, "")}…` : text;
}

export function columnName(index: number): string {
  return (index < 26 ? "" : columnName(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26));
}

function cellXml(cell: NonNullable<Cell>, at: string, isHeading: boolean): string {
  switch (cell.kind) {
    case "text": {
      // A text cell never runs. The prefix keeps it text when someone edits it.
      const style = isHeading ? STYLES.heading : FORMULA.test(cell.value) ? STYLES.quoted : 0;
      return `<c r="${at}" s="${style}" t="inlineStr"><is><t xml:space="preserve">${xmlText(fitted(cell.value))}</t></is></c>`;
    }
    case "boolean":
      return `<c r="${at}" t="b"><v>${Number(cell.value)}</v></c>`;
    case "number":
      return `<c r="${at}"><v>${cell.value}</v></c>`;
    case "money":
      return `<c r="${at}" s="${STYLES.money}"><v>${cell.value}</v></c>`;
    case "date":
      return `<c r="${at}" s="${STYLES.date}"><v>${serialOf(`${cell.value} 00:00`)}</v></c>`;
    case "moment":
      return `<c r="${at}" s="${STYLES.moment}"><v>${serialOf(cell.value)}</v></c>`;
  }
}

/** Row 1 holds the headings. */
export function rowXml(row: Row, number: number): string {
  const cells = row.map((cell, index) =>
    cell ? cellXml(cell, columnName(index) + number, number === 1) : "",
  );
  return `<row r="${number}">${cells.join("")}</row>`;
}
