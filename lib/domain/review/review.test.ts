import fc from "fast-check";
import { expect, test } from "vitest";
import { faultsOf, valueOf } from "../../../test/builders";
import { seededRandom } from "../../../test/simulation/random";
import { maskerFor } from "./masker";
import { Review } from "./review";
import { spreadEvenly } from "./spread";
import { isSharpDisagreement, standingOf, weightedMean } from "./standing";

const RUBRIC = {
  scale: 5,
  criteria: [3, 2, 1].map((weight, index) => ({ id: "abc"[index], label: "", weight })),
};
const sheet = (...scores) => ({
  extra: Object.fromEntries(scores.map((score, index) => [`score-${"abc"[index]}`, score])),
});
const scored = (...scores) => valueOf(Review.fromDraft(sheet(...scores), RUBRIC)).scores;

test("a sheet gives every error at once", () => {
  expect(
    faultsOf(
      Review.fromDraft({ extra: { ...sheet("6", "2.5").extra, comment: "x".repeat(20_001) } }, RUBRIC),
    ),
  ).toEqual([...["a", "b", "c"].map((id) => `extra.score-${id} score_missing`), "extra.comment too_long"]);
  expect(faultsOf(Review.fromDraft(sheet("n/a", "n/a", "n/a"), RUBRIC))).toEqual(["nothing_scored"]);
});

test("not applicable is left out of the mean with its weight, and is no zero", () => {
  expect(weightedMean(scored("5", "2", "1"), RUBRIC)).toBe(3.3333);
  expect(weightedMean(scored("5", "n/a", "1"), RUBRIC)).toBe(4);
});

test("reviewers count the same, and more than a third of the scale between them is a sharp disagreement", () => {
  const [near, far] = ["4", "3"].map((other) =>
    standingOf([scored("5", "n/a", "n/a"), scored(other, other, other)], RUBRIC),
  );
  expect([near, far]).toEqual([
    { mean: 4.5, spread: 1, reviews: 2 },
    { mean: 4, spread: 2, reviews: 2 },
  ]);
  expect([near, far].map((standing) => isSharpDisagreement(standing, RUBRIC))).toEqual([false, true]);
});

test("spreading gives each application its number of different reviewers, and loads that differ by one at most", () => {
  fc.assert(
    fc.property(
      fc.nat(60),
      fc.integer({ min: 1, max: 9 }),
      fc.integer({ min: 1, max: 9 }),
      fc.nat(),
      (size, people, each, seed) => {
        const reviewers = Array.from({ length: people }, (_, n) => `r${n}`);
        const piles = Array.from({ length: size }, (_, n) => ({
          applicationId: `a${n}`,
          assigned: [],
          barred: [],
        }));
        const { pairs, short } = spreadEvenly(piles, reviewers, each, seededRandom(seed).next);
        expect(new Set(pairs.map((pair) => JSON.stringify(pair))).size).toBe(size * Math.min(each, people));
        expect(short).toBe(each > people ? size : 0);
        const loads = reviewers.map((id) => pairs.filter(({ reviewerId }) => reviewerId === id).length);
        expect(Math.max(...loads) - Math.min(...loads)).toBeLessThanOrEqual(1);
      },
    ),
  );
});

test.for([
  ["I, Will Grëen, will go. WILL GREEN. will grëen", "I, […], will go. […]. […]"],
  ["Ask Dr Green about green algae and Greenland.", "Ask Dr […] about green algae and Greenland."],
  ["From O'Neil, 12 elm  road", "From O'[…], […]"],
  ["Mail w.g@example.org or ring +353 87 123 4567, (091) 123456.", "Mail […] or ring […], […]."],
  ["我叫王小明。", "我叫[…]。"],
  [
    "From 01-03-2025 to 2024-2025, €1 000 000 000 and 0.123456789",
    "From 01-03-2025 to 2024-2025, €1 000 000 000 and 0.123456789",
  ],
])("blind, %s reads %s", ([text, expected]) => {
  const mask = maskerFor({
    names: ["Will Grëen", "Ann (Nan) O'Neil", "王小明"],
    addresses: ["12 Elm Road, Cork\nIreland"],
    birthdates: [],
  });
  expect(mask(text)).toBe(expected);
});

test.for([
  ["my mum is siobhan quigley", "my mum is […]"],
  ["see https://zoemuller.example/zoe_muller or zmueller", "see https://[…].example/[…] or […]"],
  ["Quigleys Bakery, ZOEMULLER, a quirky mull", "[…] Bakery, […], a quirky mull"],
  ["on Larkspur Avenue, Ballyhack D08 XY12", "on […], Ballyhack […]"],
  [
    "born 17 March 1991 (17/03/1991, 3/17/91, March 17th, 1991), enrolled 17/03/2011",
    "born […] ([…], […], […]), enrolled 17/03/2011",
  ],
  ["ring 555.123.4567 about 1.234.567", "ring […] about 1.234.567"],
])("who applied is struck out however it is written: %s", ([text, expected]) => {
  const mask = maskerFor({
    names: ["Zoë Müller", "Siobhán Quigley"],
    addresses: ["14 Larkspur Avenue\nBallyhack\nD08 XY12"],
    birthdates: ["1991-03-17"],
  });
  expect(mask(text)).toBe(expected);
});
