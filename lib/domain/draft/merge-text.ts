import { hunksBetween, hunksOfText, tokenize, type Hunk } from "./text-diff";

const opensParagraph = (hunk: Hunk): number => Number(hunk.text.startsWith("\n"));

/** Both edits of `base` in one text, or `undefined` where they overlap. */
export function mergeText(base: string, stored: string, incoming: string): string | undefined {
  const tokens = tokenize(base);
  const ours = hunksBetween(tokens, tokenize(stored));
  const theirs = hunksBetween(tokens, tokenize(incoming));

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

/** Every passage of both texts: where they differ, the first's and then the second's, for a person to trim. */
export function combineTexts(first: string, second: string): string {
  const hunks = hunksOfText(first, second);
  const parts = hunks.map(({ start, end, text }, index) => {
    const gap = end > start && text !== "" ? "\n" : "";
    return first.slice(hunks[index - 1]?.end ?? 0, end) + gap + text;
  });
  return parts.join("") + first.slice(hunks.at(-1)?.end ?? 0);
}
