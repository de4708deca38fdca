import fc from "fast-check";
import { expect, test } from "vitest";
import { combineTexts, mergeText } from "./merge-text";

test.each([
  [
    "different paragraphs",
    "One.\n\nTwo.",
    "One, more.\n\nTwo.",
    "One.\n\nTwo, more.",
    "One, more.\n\nTwo, more.",
  ],
  ["neighbouring lines", "a\nb", "A\nb", "a\nB", "A\nB"],
  ["different sentences", "One. Two.", "First. Two.", "One. Second.", "First. Second."],
  ["a new last paragraph and an edit of the old one", "One", "One\n\nTwo", "One more", "One more\n\nTwo"],
  [
    "a new paragraph and a new sentence at one point",
    "One.",
    "One.\n\nTwo.",
    "One. More.",
    "One. More.\n\nTwo.",
  ],
  ["a new first paragraph and an edit of the old one", "One", "Zero\n\nOne", "One more", "Zero\n\nOne more"],
  ["a deletion and an edit", "a\n\nb\n\nc", "a\n\nc", "a\n\nb\n\nC", "a\n\nC"],
  ["the same edit twice", "a\nb\nc", "A\nb\nc", "A\nb\nC", "A\nb\nC"],
])("%s merge", (_name, base, one, other, merged) => {
  expect(mergeText(base, one, other)).toBe(merged);
  expect(mergeText(base, other, one)).toBe(merged);
});

test.each([
  ["one sentence", "The cat sat.", "The dog sat.", "The cat ran."],
  ["an empty answer", "", "Mine", "Yours"],
  ["a paragraph that the other deleted", "a\n\nb\n\nc", "a\n\nc", "a\n\nB\n\nc"],
  ["two new paragraphs in one place", "a", "a\n\nb", "a\n\nc"],
])("edits to %s do not merge", (_name, base, one, other) => {
  expect(mergeText(base, one, other)).toBeUndefined();
  expect(mergeText(base, other, one)).toBeUndefined();
});

test("whichever paragraphs two people rewrite, so long as they differ, both rewrites are in the result", () => {
  const sentences = fc.integer({ min: 1, max: 4 });
  const paragraphs = fc.array(
    fc.record({ by: fc.constantFrom("one", "other", "nobody"), before: sentences, after: sentences }),
    { minLength: 1 },
  );
  const written = (label, index, count) =>
    Array.from({ length: count }, (_, n) => `${label} ${index} ${n}.`).join(" ");
  fc.assert(
    fc.property(paragraphs, (plan) => {
      const text = (...editors) =>
        plan
          .map(({ by, before, after }, index) =>
            editors.includes(by) ? written(by, index, after) : written("Base", index, before),
          )
          .join("\n\n");
      expect(mergeText(text(), text("one"), text("other"))).toBe(text("one", "other"));
    }),
    { numRuns: 2000 },
  );
});

test("an edit against an unchanged text comes through exactly", () => {
  const text = fc
    .array(fc.constantFrom("a.", "b.", "c", " ", "\n", "\n\n"), { maxLength: 30 })
    .map((parts) => parts.join(""));
  fc.assert(
    fc.property(text, text, (base, edited) => {
      expect([
        mergeText(base, base, edited),
        mergeText(base, edited, base),
        mergeText(base, edited, edited),
      ]).toEqual([edited, edited, edited]);
    }),
    { numRuns: 5000 },
  );
});

test("keeping both versions keeps what they share once, and all in which they differ", () => {
  expect(combineTexts("Mine.\n\nShared.\n\nOnly mine.", "Hers.\n\nShared.")).toBe(
    "Mine.\nHers.\n\nShared.\n\nOnly mine.",
  );
});
