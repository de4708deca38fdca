import { Application } from "../lib/domain/application/application";

// All names and addresses here are made up.

export const TODAY = "2026-06-15";

export function aCall(overrides = {}) {
  return {
    slug: "study-grant",
    title: "Study grant",
    description: "",
    currency: "EUR",
    locale: "en-IE",
    timeZone: "Europe/Dublin",
    minAmount: 100_00,
    maxAmount: 25_000_00,
    minimumAge: 18,
    closesAt: "2099-01-01T17:00:00.000Z",
    ...overrides,
  };
}

export const rules = (call = {}) => ({ call: aCall(call), today: TODAY });

export function aPerson(rowId, overrides = {}) {
  const birthdate = { day: "9", month: "June", year: "1968" };
  return {
    rowId,
    relation: "parent",
    name: "Sample Parent",
    birthdate,
    address: "2 Sample Street",
    ...overrides,
  };
}

export function aTransaction(rowId, overrides = {}) {
  return { rowId, date: "27/3/2025", amount: "-12,50", description: "Bus fare", ...overrides };
}

const VALID = {
  name: "Sample Applicant",
  email: "applicant@example.org",
  birthdate: { day: "27", month: "3", year: "1999" },
  address: "1 Sample Street\nGalway",
  estate: "No property. Savings of €800.",
  university: "Sample University",
  degree: "MSc in Marine Biology",
  amount: "1,500",
  details: "Fieldwork on kelp forests.",
  declaration: true,
};

function setsFor(prefix, answers) {
  return Object.entries(answers).flatMap(([name, value]) => {
    if (Array.isArray(value)) {
      return value.flatMap(({ rowId, ...row }) => [
        { op: "add", path: name, rowId },
        ...setsFor(`${name}.${rowId}.`, row),
      ]);
    }
    return typeof value === "object"
      ? setsFor(`${prefix}${name}.`, value)
      : [{ op: "set", path: prefix + name, value }];
  });
}

/** A draft that is valid until a test says otherwise. */
export function aDraft(answers = VALID) {
  return {
    answers,
    with: (more) => aDraft({ ...answers, ...more }),
    without: (...names) =>
      aDraft(Object.fromEntries(Object.entries(answers).filter(([name]) => !names.includes(name)))),
    /** The changes that would type it in. */
    changes: () => setsFor("", answers),
  };
}

export const anEmptyDraft = () => aDraft({});

export function anApplication(draft = aDraft()) {
  return valueOf(Application.fromDraft(draft.answers, rules()));
}

export function valueOf(result) {
  if (!result.ok) throw new Error(`Expected a value, got ${JSON.stringify(result.errors)}`);
  return result.value;
}

/** `["name required", …]`, or `[]` for a value. */
export function faultsOf(result) {
  return result.ok ? [] : result.errors.map(({ path, code }) => `${path} ${code}`.trim());
}
