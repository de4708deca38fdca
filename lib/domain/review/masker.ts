import { fold, UNSPACED } from "../fold";
import { parseDate } from "../parse-date";

/** Of the applicant and their relatives. */
export interface Identity {
  readonly names: readonly string[];
  readonly addresses: readonly string[];
  readonly birthdates: readonly string[];
}

export type Masker = (text: string, topic?: string) => string;

const MASK = "[…]";

// Striking a surname out of "University College Cork" would give it away.
const NEVER_MASKED = ["university", "degree"];

const WORD = /[\p{L}\p{M}]+/gu;
const EMAIL = /(?<![^\s<>(),;])[^\s<>(),;@]{1,64}@[^\s<>(),;@.]+(?:\.[^\s<>(),;@.]+)+/g;
// With a country or trunk prefix, or in the American groups, so that years and sums are left alone.
const PHONE =
  /(?<![\d.,/-]|\d )(?:(?:\+\d|\(?0\d)(?:[ ()-]{0,2}\d){7,13}|(?:\(\d{3}\) ?|\d{3}[.-])\d{3}[.-]\d{4})(?!\d)/g;
const DATE =
  /\d{1,4}[./-]\d\d?[./-]\d{2,4}|\b\d\d?(?:st|nd|rd|th|\.)? (?:of |de )?\p{L}{3,12}\.?,? (?:de )?\d{4}|\p{L}{3,12}\.? \d\d?(?:st|nd|rd|th)?, ?\d{4}/gu;
const MASKS_IN_A_ROW = /\[…\](?:[ '’_-]+\[…\])+/g;
const isUnspaced = new RegExp(`[${UNSPACED}]`, "u");

// Names that are also everyday words. Without a capital they stay, or Will Green would lose every "will".
const EVERYDAY = new Set(
  `will may mark bill grant art rose hope grace faith joy dawn june april august summer rich frank sue pat ray rob drew chase
  green brown white black gray grey young long short little small strong king hall hill wood woods field fields lake park
  church bell cook baker price page day love best good case west north south winter stone ward bank banks book rice read
  van von der den del dos das los las bin ibn the and luz paz sol mar rosa cruz campo campos rio torre blanco bueno`.split(
    /\s+/,
  ),
);

const escaped = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, "\\$&");

/** Müller is also written Mueller. */
const spellingsOf = (word: string): string[] => [
  fold(word),
  fold(word.normalize("NFC").replace(/[äöüø]/gi, "$&e")),
];

/** Whether a word is a name, or names run together as in a web address, perhaps with an initial or a final "s". */
function nameTest(parts: readonly string[]): (word: string) => boolean {
  const spellings = new Set(parts.flatMap(spellingsOf).filter((part) => part.length > 1));
  const initials = new Set([...spellings].map((part) => part.charAt(0)));
  const isName = (text: string): boolean => spellings.has(text) && text.length > 2 && !EVERYDAY.has(text);
  const isRun = (text: string, left: number): boolean =>
    spellings.has(text) ||
    (left > 1 &&
      Array.from(text).some((_, at) => spellings.has(text.slice(0, at)) && isRun(text.slice(at), left - 1)));
  return (word) => {
    const text = fold(word);
    if (spellings.has(text)) return isName(text) || !/^\p{Ll}/u.test(word);
    if (text.length < 6 || text.length > 50) return false;
    return (
      isRun(text, 4) ||
      isName(text.replace(/s$/, "")) ||
      (initials.has(text.charAt(0)) && isName(text.slice(1)))
    );
  };
}

/** The street with and without its number, and any postcode. A town is left, since a project may be about it. */
function phrasesOf(address: string): string[] {
  const lines = address.split(/[\n,]/).map((line) => line.trim());
  const numbered = lines.filter((line, at) => at === 0 || /\d/.test(line));
  return [...numbered, ...numbered.map((line) => line.replace(/^\d\w* | \d\w*$/, ""))].filter((line) =>
    /\S\s+\S/.test(line),
  );
}

/** Strikes these people's names, streets and dates of birth, and any email address or phone number, out of free text. */
export function maskerFor({ names, addresses, birthdates }: Identity): Masker {
  const parts = names.flatMap((name) => name.match(WORD) ?? []);
  const isName = nameTest(parts);
  const phrases = [
    ...names.filter((name) => /\S\s+\S/.test(name)),
    ...addresses.flatMap(phrasesOf),
    ...[...names, ...parts].filter((phrase) => isUnspaced.test(phrase) && phrase.length > 1),
  ];
  const phrase = new RegExp(
    phrases.map((each) => escaped(each).replace(/\s+/g, "\\s+")).join("|") || "(?!)",
    "giu",
  );
  const isBirthdate = (text: string): boolean =>
    ["en-GB", "en-US"]
      .map((locale) => parseDate(text, locale))
      .some((date) => date.ok && birthdates.includes(date.value));
  return (text, topic = "") =>
    NEVER_MASKED.includes(topic)
      ? text
      : text
          .replace(EMAIL, MASK)
          .replace(DATE, (date) => (isBirthdate(date) ? MASK : date))
          .replace(PHONE, MASK)
          .replace(phrase, MASK)
          .replace(WORD, (word) => (isName(word) ? MASK : word))
          .replace(MASKS_IN_A_ROW, MASK);
}
