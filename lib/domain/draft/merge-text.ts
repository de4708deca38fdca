import { diffIndices } from "node-diff3";

// Sentences, and the gaps between them as tokens of their own. Merging finer than that can
// make a sentence that neither person wrote.
const GAPS = /(\n+|(?<=[.!?。！？])[ \t]+)/;

// The diff is quadratic. Beyond this, both versions are kept for a person to choose from.
const MAX_TOKENS = 3000;

interface Hunk {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const tokenize = (text: string): string[] => text.split(GAPS).filter((token) => token !== "");

function hunksBetween(base: string[], edited: string[]): Hunk[] | undefined {
  const shortest = Math.min(base.length, edited.length);
  let head = 0;
  while (head < shortest && base[head] === edited[head]) head++;
  let tail = 0;
  while (head + tail < shortest && base.at(-1 - tail) === edited.at(-1 - tail)) tail++;

  const before = base.slice(head, base.length - tail);
  const after = edited.slice(head, edited.length - tail);
  if (before.length * after.length > MAX_TOKENS ** 2) return undefined;
  return diffIndices(before, after).map(({ buffer1: [offset, length], buffer2Content }) => ({
    start: head + offset,
    end: head + offset + length,
    text: buffer2Content.join(""),
  }));
}

const opensParagraph = (hunk: Hunk): number => Number(hunk.text.startsWith("\n"));

/** Both edits of `base` in one text, or `undefined` where they overlap. */
export function mergeText(base: string, stored: string, incoming: string): string | undefined {
  const tokens = tokenize(base);
  const ours = hunksBetween(tokens, tokenize(stored));
  const theirs = hunksBetween(tokens, tokenize(incoming));
  if (!ours || !theirs) return undefined;

  const hunks = [...ours, ...theirs].sort(
    (a, b) => a.start - b.start || a.end - b.end || opensParagraph(a) - opensParagraph(b),
  );
  let merged = "";
  let previous: Hunk | undefined;
  for (const hunk of hunks) {
    if (previous?.start === hunk.start && previous.end === hunk.end) {
      if (previous.text === hunk.text) continue;
      // Two insertions at one point have an order only if one goes on with a paragraph and the other opens the next.
      const ordered =
        hunk.start === hunk.end && hunk.start > 0 && opensParagraph(hunk) > opensParagraph(previous);
      if (!ordered) return undefined;
    } else if (previous && hunk.start < previous.end) {
      return undefined;
    }
    merged += tokens.slice(previous?.end ?? 0, hunk.start).join("") + hunk.text;
    previous = hunk;
  }
  return merged + tokens.slice(previous?.end ?? 0).join("");
}

/** What differs between two texts, with `start` and `end` counted in characters of `before`. */
export function hunksOfText(before: string, after: string): Hunk[] {
  const tokens = tokenize(before);
  const offsets = [0];
  for (const token of tokens) offsets.push((offsets.at(-1) ?? 0) + token.length);
  const hunks = hunksBetween(tokens, tokenize(after)) ?? [{ start: 0, end: tokens.length, text: after }];
  return hunks.map(({ start, end, text }) => ({ start: offsets[start] ?? 0, end: offsets[end] ?? 0, text }));
}
