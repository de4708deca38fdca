import type { Change } from "../../lib/domain/draft/changes";
import { messages, translate as t } from "../../lib/i18n/catalogue";

export const PROJECTS = Object.values(messages.demo.projects);

const set = (path: string, value: string | boolean): Change => ({ op: "set", path, value });

function born(path: string, year: number, seed: number): Change[] {
  const parts = { day: 1 + ((seed * 11) % 28), month: 1 + ((seed * 5) % 12), year };
  return Object.entries(parts).map(([part, value]) => set(`${path}.${part}`, String(value)));
}

/** Four months of wages, rent and food before `today`. */
function transactions(seed: number, today: Date): Change[] {
  const monthly = [
    ["wages", 780 + seed * 35],
    ["rent", -(450 + seed * 20)],
    ["food", -(190.4 + seed * 7)],
  ] as const;
  return [4, 3, 2, 1].flatMap((monthsAgo) =>
    monthly.flatMap(([what, amount], index) => {
      const rowId = `${what}${monthsAgo}`;
      const date = new Date(Date.UTC(today.getUTCFullYear(), today.getUTCMonth() - monthsAgo, 2 + index * 9));
      return [
        { op: "add", path: "transactions", rowId } as const,
        set(`transactions.${rowId}.date`, date.toISOString().slice(0, 10)),
        set(`transactions.${rowId}.amount`, (amount * (what === "rent" ? 1 : 1 + monthsAgo / 20)).toFixed(2)),
        set(`transactions.${rowId}.description`, t(`demo.${what}`)),
      ];
    }),
  );
}

/** The changes that type in one made-up application. No mail can reach its address. */
export function sampleAnswers(index: number, today: Date): Change[] {
  const { degree = "", details = "" } = PROJECTS[index] ?? {};
  const letter = String.fromCharCode(65 + index);
  const address = t("demo.address", { number: index + 1 });
  return [
    set("name", t("demo.applicant", { letter })),
    set("email", `applicant-${letter.toLowerCase()}@sample.invalid`),
    ...born("birthdate", 1994 + (index % 9), index),
    set("address", address),
    { op: "add", path: "relationships", rowId: "parent" },
    set("relationships.parent.relation", "parent"),
    set("relationships.parent.name", t("demo.parent", { letter })),
    ...born("relationships.parent.birthdate", 1962 + index, index + 3),
    set("relationships.parent.address", address),
    set("estate", t("demo.estate", { savings: 150 * (index + 1) })),
    ...transactions(index, today),
    set("university", t("demo.university", { second: String(index % 2 === 1) })),
    set("degree", degree),
    set("amount", String(900 + ((index * 7) % 10) * 250)),
    set("details", details),
    set("declaration", true),
  ];
}
