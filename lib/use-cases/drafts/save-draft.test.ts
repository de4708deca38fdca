import fc from "fast-check";
import { expect } from "vitest";
import { aDraft, anEmptyDraft, aPerson, aTransaction, faultsOf, valueOf } from "../../../test/builders";
import { test } from "../../../test/database";
import { add, remove, set } from "../../../test/changes";

const resolve = (path, incoming, keep, was) => ({ op: "resolve", path, incoming, keep, was });

/** A draft with two tabs on it. */
async function twoTabs(world, builder) {
  const first = await world.draft(builder);
  return [first, world.tab(first.draftId, first.actor)];
}

test("answers are stored as typed, invalid ones included", async ({ world }) => {
  const owner = await world.draft(anEmptyDraft());
  await owner.save(
    set("amount", " lots ", ""),
    set("birthdate.day", "99"),
    add("transactions", "7"),
    set("transactions.7.amount", "-12,50", ""),
  );
  expect(await owner.read()).toMatchObject({
    version: 1,
    answers: { amount: " lots ", birthdate: { day: "99" }, transactions: [{ rowId: "7", amount: "-12,50" }] },
  });
});

test("any text reads back equal, but for the two things that PostgreSQL cannot hold", async ({ world }) => {
  const owner = await world.draft();
  await fc.assert(
    fc.asyncProperty(fc.string({ unit: "binary" }), async (text) => {
      await owner.save(set("details", `${text}\0\ud83d!`));
      expect((await owner.read()).answers.details).toBe(`${text.replaceAll("\0", "\ufffd")}\ufffd\ufffd!`);
    }),
    { numRuns: 50 },
  );
  await owner.save(set("name", "a\0"));
  expect(valueOf(await owner.save(set("name", "a\0b", "a\0"))).conflicts).toEqual([]);
});

test("in whatever order and however often batches arrive, each is applied once", async ({ world }) => {
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.integer({ min: 0, max: 6 }), { minLength: 1, maxLength: 12 }),
      async (arrivals) => {
        const owner = await world.draft(anEmptyDraft());
        for (const sequence of arrivals)
          valueOf(
            await owner.ask("saveDraft", { clientId: "c", sequence, changes: [set("name", `n${sequence}`)] }),
          );
        const distinct = [...new Set(arrivals)];
        expect(await owner.read()).toMatchObject({
          version: distinct.length,
          answers: { name: `n${distinct.at(-1)}` },
        });
      },
    ),
    { numRuns: 25 },
  );
});

test.for([
  [set("__proto__", "x"), "__proto__ path_unknown"],
  [set("birthdate.__proto__", "x"), "birthdate.__proto__ path_unknown"],
  [set("constructor.prototype.x", "x"), "constructor.prototype.x path_unknown"],
  [set("birthdate", "x"), "birthdate path_unknown"],
  [set("transactions", "x"), "transactions path_unknown"],
  [set("extra.q1", "x"), "extra.q1 path_unknown"],
  [set("transactions.never.amount", "1"), "transactions.never.amount row_unknown"],
  [add("transactions", "__proto__"), "transactions row_id_invalid"],
  [add("transactions", "a.b"), "transactions row_id_invalid"],
  [set("declaration", "true"), "declaration value_type"],
  [set("name", true), "name value_type"],
  [set("details", "x".repeat(100_001)), "details answer_too_long"],
])(
  "a batch with a bad change (%#) is refused whole, and its sequence stays free",
  async ([bad, fault], { world }) => {
    const owner = await world.draft(anEmptyDraft());
    const send = (...changes) => owner.ask("saveDraft", { clientId: "c", sequence: 1, changes });
    expect(faultsOf(await send(set("degree", "BA"), bad))).toEqual([fault]);
    expect((await owner.read()).answers).toEqual({});
    expect(valueOf(await send(set("degree", "BA"))).version).toBe(1);
  },
);

test.for([
  ["relationships", 20],
  ["transactions", 5000],
])("%s stop at %i", async ([list, limit], { world }) => {
  const owner = await world.draft(
    aDraft().with({ [list]: Array.from({ length: limit }, (_, n) => ({ rowId: `r${n}` })) }),
  );
  expect(faultsOf(await owner.save(add(list, "more")))).toEqual([`${list} too_many_rows`]);
  expect((await owner.read()).answers[list]).toHaveLength(limit);
});

test("a value that has moved on stays, and the incoming one blocks submit until someone chooses", async ({
  world,
}) => {
  const [first, second] = await twoTabs(world, aDraft().with({ degree: "BA" }));
  await first.save(set("degree", "MA", "BA"));
  expect(valueOf(await second.save(set("degree", "PhD", "BA"))).conflicts).toEqual([
    { path: "degree", stored: "MA", incoming: "PhD" },
  ]);

  // Neither typing on, on either side, settles anything.
  await first.save(set("degree", "MA (Hons)", "MA"));
  await second.save(set("degree", "PhD in Law", "PhD"));
  expect(await first.read()).toMatchObject({
    answers: { degree: "MA (Hons)" },
    conflicts: [{ incoming: "PhD in Law" }],
  });
  expect(faultsOf(await first.ask("submitDraft"))).toEqual(["degree conflict"]);

  // Nor does a choice between values that are no longer the ones at stake.
  await first.save(resolve("degree", "PhD", "stored"), resolve("degree", "PhD in Law", "incoming", "MA"));
  expect((await first.read()).conflicts).toHaveLength(1);
  await first.save(resolve("degree", "PhD in Law", "incoming", "MA (Hons)"));
  expect(await first.read()).toMatchObject({ answers: { degree: "PhD in Law" }, conflicts: [] });
});

test.for([
  [set("degree", "PhD", "MA"), "PhD"],
  [set("degree", "MA", "MA"), "MA"],
  [set("degree", "Other"), "Other"],
])("a program settles a conflict with a plain set (%#)", async ([choice, degree], { world }) => {
  const [first, second] = await twoTabs(world, aDraft().with({ degree: "MA" }));
  await second.save(set("degree", "PhD", "BA"));
  await first.save(choice);
  expect(await first.read()).toMatchObject({ answers: { degree }, conflicts: [] });
});

test("the same value from two sides is no conflict, and long text merges", async ({ world }) => {
  const [first, second] = await twoTabs(world, aDraft().with({ details: "One\n\nTwo" }));
  await first.save(set("title", "Dr", ""), set("details", "First\n\nTwo", "One\n\nTwo"));
  await second.save(set("title", "Dr", ""), set("details", "One\n\nSecond", "One\n\nTwo"));
  expect(await first.read()).toMatchObject({
    answers: { title: "Dr", details: "First\n\nSecond" },
    conflicts: [],
  });
});

test.for(["removal", "edit"])(
  "an edit and the removal of its row conflict, with the %s first",
  async (winner, { world }) => {
    const [first, second] = await twoTabs(world, aDraft().with({ transactions: [aTransaction("t")] }));
    const seen = {
      "transactions.t.date": "27/3/2025",
      "transactions.t.amount": "-12,50",
      "transactions.t.description": "Bus fare",
    };
    const steps = [
      () => first.save(remove("transactions", "t", seen)),
      () => second.save(set("transactions.t.amount", "-15", "-12,50")),
    ];
    for (const step of winner === "removal" ? steps : steps.reverse()) valueOf(await step());
    expect(await first.read()).toMatchObject({
      answers: { transactions: [] },
      conflicts: [{ path: "transactions.t.amount", incoming: "-15" }],
    });

    await first.save(resolve("transactions.t.amount", "-15", "incoming", null));
    expect(await first.read()).toMatchObject({
      answers: { transactions: [aTransaction("t", { amount: "-15" })] },
      conflicts: [],
    });
  },
);

test("adding a removed row again brings back its answers, in its place", async ({ world }) => {
  const relationships = [aPerson("o"), aPerson("p"), aPerson("q")];
  const owner = await world.draft(aDraft().with({ relationships }));
  await owner.save(remove("relationships", "p"));
  await owner.save(add("relationships", "p"));
  expect((await owner.read()).answers.relationships).toEqual(relationships);
});

test("putting a row back with one held value keeps another that is held for the same answer", async ({
  world,
}) => {
  const [first, second] = await twoTabs(
    world,
    aDraft().with({ transactions: [{ rowId: "t", amount: "unseen" }] }),
  );
  await first.save(remove("transactions", "t", {}));
  await second.save(set("transactions.t.amount", "late", "stale"));
  await first.save(resolve("transactions.t.amount", "late", "incoming", null));
  expect(await first.read()).toMatchObject({
    answers: { transactions: [{ amount: "late" }] },
    conflicts: [{ incoming: "unseen" }],
  });
});

test("after submit a new batch is refused, and a repeat of one that got in is acknowledged", async ({
  world,
}) => {
  const owner = await world.draft();
  const send = (sequence) =>
    owner.ask("saveDraft", { clientId: "c", sequence, changes: [set("title", `T${sequence}`)] });
  await send(1);
  await owner.ask("submitDraft");
  expect([faultsOf(await send(1)), faultsOf(await send(2))]).toEqual([[], ["already_submitted"]]);
});

test("typing on in a row that was removed meanwhile leaves one version to choose, the latest", async ({
  world,
}) => {
  const [first, second] = await twoTabs(
    world,
    aDraft().with({ transactions: [{ rowId: "t", description: "Bus" }] }),
  );
  await first.save(remove("transactions", "t", {}));
  await second.save(set("transactions.t.description", "Bus fare", "Bus"));
  expect((await first.read()).conflicts).toMatchObject([{ incoming: "Bus fare" }]);
});
