import { MAX_COLUMNS } from "../limits";
import { BLANK, cellOf, LineCollector, type Sheet } from "../sheet";
import { findAll, visitElements, type Element } from "./markup";

/** What many a bank sends under the name .xls. */
export function readHtmlTable(markup: string): Sheet {
  const collector = new LineCollector();
  let number = 0;
  const tr = (row: Element): void => {
    // A row that holds a table is only layout.
    if (findAll(row, "tr").length > 0) return;
    const cells = row.children.slice(0, MAX_COLUMNS + 1).flatMap(({ text, attributes }) => {
      const span = Math.min(Math.max(1, parseInt(attributes.colspan ?? "") || 1), MAX_COLUMNS);
      return [cellOf(text), ...Array.from({ length: span - 1 }, () => BLANK)];
    });
    collector.add(++number, cells);
  };
  visitElements(markup, { tr }, { html: true });
  return { name: "", lines: collector.lines };
}
