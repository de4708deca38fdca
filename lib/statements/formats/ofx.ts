import { joinTexts, type Entry } from "../entry";
import { MAX_LINES, tooMuchData } from "../limits";
import { requireEnd, textAt, visitElements, type Element } from "./markup";
import { entryOf, type StatementRecord } from "./record";

const SPENDING = /^(?:debit|check|payment|pos|atm|cash|fee|srvchg|directdebit|repeatpmt)$/i;

/** OFX 1, which is SGML and closes no field, and OFX 2, which is XML. */
export function readOfx(markup: string): Entry[] {
  requireEnd(markup, "ofx");
  const records: (StatementRecord & { readonly type: string })[] = [];
  let currency = "";
  const add = (element: Element): void => {
    const field = (...names: string[]): string => textAt(element, ...names);
    if (records.length >= MAX_LINES) throw tooMuchData();
    records.push({
      line: element.line,
      type: field("trntype"),
      date: (field("dtposted") || field("dttran")).replace(/^(\d{8}).*/, "$1"),
      amount: field("trnamt"),
      direction: 1,
      // Under ORIGCURRENCY the amount has been converted already.
      currency: field("currency", "cursym") || currency,
      description: joinTexts([field("name"), field("memo")]) || field("trntype"),
      booked: element.name === "stmttrn",
    });
  };
  // Once each field is closed, both versions read alike. A "<" that opens no tag is text.
  const closed = markup
    .replace(/<(?![/!?]|[\w.]+\s*\/?>)/g, "&lt;")
    .replace(/<([\w.]+)>(\s*[^<\s][^<]*)(?=<(?!\/\1>|!\[))/gi, "<$1>$2</$1>");
  visitElements(closed, { curdef: (element) => (currency = textAt(element)), stmttrn: add, stmttrnp: add });

  // Against the specification, some banks write spending as positive, and credits with or without a minus.
  const negatives = records.filter(({ amount }) => amount.startsWith("-"));
  const goesByType =
    records.some(({ type }) => /^debit$/i.test(type) || (negatives.length === 0 && SPENDING.test(type))) &&
    negatives.every(({ type }) => /^credit$/i.test(type));
  return records.map((record) =>
    entryOf(
      goesByType && (SPENDING.test(record.type) || record.amount.startsWith("-"))
        ? { ...record, direction: -1 }
        : record,
    ),
  );
}
