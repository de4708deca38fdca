// No two of these look or sound alike (0/O, 1/I, B/D/P/T, M/N, F/S), and without vowels they spell nothing.
const ALPHABET = "2346789CFHJKLMQRWXY";

/** Such as `K7HW-4XR9`. `randomBelow(n)` gives a whole number from 0 to n - 1. */
export function makeReference(randomBelow: (limit: number) => number): string {
  const group = (): string =>
    Array.from({ length: 4 }, () => ALPHABET.charAt(randomBelow(ALPHABET.length))).join("");
  return `${group()}-${group()}`;
}

/** As it is stored, from any case and with any separator or none. */
export const tidyReference = (typed: string): string =>
  typed
    .trim()
    .toUpperCase()
    .replace(/^(\w{4})\W*/, "$1-");
