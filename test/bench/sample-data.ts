import { aDraft, aPerson, aTransaction } from "../builders";
import { Applicant, expectStatus } from "../load/applicant";

const PAYEES = [
  "Card payment, corner grocer",
  "Rent, standing order",
  "Bus fare",
  "Wages",
  "Electricity bill",
  "Bookshop",
  "Pharmacy",
];

export const transactions = (count) =>
  Array.from({ length: count }, (_, index) =>
    aTransaction(`r${index}`, {
      date: new Date(Date.UTC(2025, 0, 1 + (index % 365))).toISOString().slice(0, 10),
      amount: (index % 7 === 3 ? 900 + index / 100 : -(1 + ((index * 7919) % 9000) / 100)).toFixed(2),
      description: `${PAYEES[index % 7]} ${(index * 104729) % 999983}`,
    }),
  );

export const statement = (count) =>
  [
    "Date,Amount,Description",
    ...transactions(count).map(({ date, amount, description }) => `${date},${amount},"${description}"`),
  ].join("\n");

export const ESSAY =
  "The survey of the kelp beds takes six weeks, and needs a boat, two divers and the use of a laboratory. ".repeat(
    15,
  );

export const importInto = (applicant, body) => applicant.ask("POST", "/imports", { body });

/** Someone with a valid draft, into which they have imported this many transactions. */
export async function applicantWith(origin, rows, answers = {}) {
  const applicant = await Applicant.start(origin);
  expectStatus(
    await applicant.save(
      ...aDraft()
        .with({ details: ESSAY, relationships: [aPerson("parent")], ...answers })
        .changes(),
    ),
    200,
  );
  if (rows > 0) expectStatus(await importInto(applicant, statement(rows)), 201);
  return applicant;
}
