import { expect } from "vitest";
import { aDraft, aTransaction, faultsOf, valueOf } from "../../../test/builders";
import { add, remove, set } from "../../../test/changes";
import { committingTest as test } from "../../../test/database";
import { recentDrafts } from "../../db/recent-drafts";

test("simultaneous saves to one draft all get in, each with a version of its own", async ({ world }) => {
  const owner = await world.draft();
  const saves = Array.from({ length: 20 }, (_, n) =>
    world
      .tab(owner.draftId, owner.actor)
      .save(add("transactions", `r${n}`), set(`transactions.r${n}.amount`, `${n}`)),
  );
  expect(new Set((await Promise.all(saves)).map((saved) => valueOf(saved).version)).size).toBe(20);
  const { transactions } = (await owner.read()).answers;
  expect(transactions.filter(({ rowId, amount }) => rowId === `r${amount}`)).toHaveLength(20);
});

test("a batch that arrives ten times at once is applied once", async ({ world }) => {
  const owner = await world.draft();
  const batch = { clientId: "tab", sequence: 1, changes: [set("title", "Dr", "")] };
  const replies = await Promise.all(Array.from({ length: 10 }, () => owner.ask("saveDraft", batch)));
  expect(replies.map(valueOf).filter(({ changed }) => changed)).toHaveLength(1);
  expect(await world.db.historyEntry.count({ where: { path: "title" } })).toBe(1);
});

test("an instance's copy of a draft is not used once another instance has saved", async ({ world }) => {
  const owner = await world.draft(
    aDraft().with({ transactions: [aTransaction("a"), aTransaction("b"), aTransaction("c")] }),
  );
  const stale = recentDrafts.get(owner.draftId);
  valueOf(await owner.save(remove("transactions", "a")));
  recentDrafts.set(owner.draftId, stale);

  valueOf(await owner.save(set("transactions.b.amount", "7")));
  expect((await owner.read()).answers.transactions).toEqual([
    aTransaction("b", { amount: "7" }),
    aTransaction("c"),
  ]);
});

test("nor once the row has been mended or spoilt in SQL, with its version unchanged", async ({ world }) => {
  const owner = await world.draft();
  await world.db.$executeRaw`UPDATE drafts SET answers = answers || '{"degree": "Mended"}'`;
  expect(valueOf(await owner.save(set("degree", "BSc", "Mended"))).conflicts).toEqual([]);
  await world.db.$executeRaw`UPDATE drafts SET answers = answers || '{"transactions": 5}'`;
  expect(faultsOf(await owner.save(set("degree", "PhD")))).toEqual(["draft_unreadable"]);
});

test("a save that races the revoking of its link is stored before it, or refused", async ({ world }) => {
  for (let round = 0; round < 20; round++) {
    const owner = await world.draft();
    const editor = await world.colleague(owner);
    const revoking = owner.ask("revokeLink", editor).then(() => owner.read());
    await new Promise((resolve) => setTimeout(resolve, round));
    const [saved, atRevocation] = await Promise.all([editor.save(set("title", "Dr")), revoking]);
    expect(atRevocation.answers.title).toBe(saved.ok ? "Dr" : undefined);
  }
});
