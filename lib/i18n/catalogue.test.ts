import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { aDraft, aPerson, aTransaction, rules } from "../../test/builders";
import { Application } from "../domain/application/application";
import { LISTS, QUESTIONS } from "../domain/draft/questions";
import { messages, translate } from "./catalogue";
import { describeProblem } from "./describe-problem";

const SOURCE = ["app", "components", "lib", "scripts"]
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`))
  .filter((file) => /(?<!\.test)\.tsx?$/.test(file) && !file.includes("generated"))
  .map((file) => readFileSync(file, "utf8"))
  .join("\n");

test("every problem that the source raises has words, and none has words in vain", () => {
  const raised = Array.from(
    SOURCE.matchAll(
      /(?:\b(?:fail|shortText)\(\s*|\bcode: |\b(?:must|parseAs)\([^;]*?,\s+)"([a-z]+(?:_[a-z]+)*)"/g,
    ),
    ([, code]) => code,
  );
  expect(raised).toContain("too_young");
  expect(raised.filter((code) => !(code in messages.problems))).toEqual([]);
  expect(Object.keys(messages.problems).filter((code) => !new RegExp(`["."]${code}"`).test(SOURCE))).toEqual(
    [],
  );
});

test("every question has its words", () => {
  const inLists = Object.entries(LISTS).flatMap(([list, { questions }]) =>
    Object.keys(questions).map((name) => `${list}.${name}`),
  );
  const keys = [...Object.keys(QUESTIONS), ...inLists].flatMap((key) =>
    ["name", "label", "subject"].map((part) => `questions.${key}.${part}`),
  );
  expect(keys.filter((key) => !translate.has(key))).toEqual([]);
});

test("a message names the row, the cause and what to do", () => {
  const draft = aDraft().with({
    birthdate: { day: "1" },
    relationships: [aPerson("a"), aPerson("b", { name: "" })],
    transactions: [aTransaction("t", { date: "03/27/2025", amount: "3.000" })],
    amount: "30000",
  });
  expect(
    Application.fromDraft(draft.answers, rules()).errors.map((problem) =>
      describeProblem(problem, translate),
    ),
  ).toEqual([
    "Add the month and year to your date of birth",
    "Person 2: Enter their full name",
    "Transaction 1: Enter the date with the day first, as in 27/03/2025",
    "Transaction 1: Check the amount: 3.000 could mean 3000 or 3.00. Enter the one you mean, without a thousands separator",
    "Ask for €25,000.00 or less",
  ]);
});
