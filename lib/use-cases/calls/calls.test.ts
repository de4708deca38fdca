import fc from "fast-check";
import { expect } from "vitest";
import {
  aDraft,
  anEmptyDraft,
  aPerson,
  aQuestion,
  aTransaction,
  faultsOf,
  typedSettings,
  valueOf,
} from "../../../test/builders";
import { set } from "../../../test/changes";
import { committingTest, test } from "../../../test/database";
import { callApi } from "../../../test/routes";
import { anAdmin, aVisitor } from "../../../test/world";
import { ANONYMOUS, OPERATOR } from "../../auth/actor";
import { QUESTION_TYPES } from "../../domain/calls/call-form";

const omit = (id) => ({ op: "askPage", id, asked: false });
const justBefore = (instant, ms = 1) => new Date(instant.getTime() - ms);

test("a call is private until it is opened, and can be closed and opened again", async ({ world }) => {
  const { slug } = valueOf(await world.manage("copyCall"));
  const asGuest = async (type) => faultsOf(await world.dispatch({ type, slug }, ANONYMOUS)).join();
  const outcomes = [];
  for (const open of [undefined, true, false, true]) {
    if (open !== undefined) valueOf(await world.manage("setCallOpen", { slug, open }));
    outcomes.push([
      await asGuest("getCall"),
      await asGuest("startDraft"),
      valueOf(await world.dispatch({ type: "getHome" }, ANONYMOUS)).openCalls.length,
    ]);
  }
  expect(outcomes).toEqual([
    ["not_found", "not_found", 1],
    ["", "", 2],
    ["", "call_closed", 1],
    ["", "", 2],
  ]);
});

test("a copy has the form and none of the drafts", async ({ world }) => {
  await world.editForm(aQuestion("q"));
  await world.draft();
  const copy = valueOf(await world.manage("manageCall", valueOf(await world.manage("copyCall"))));
  expect(copy).toMatchObject({
    status: "unopened",
    drafts: 0,
    call: { title: "Study grant (copy)", form: { questions: [{ id: "q" }] } },
  });
});

test("what would change the reading of typed answers is fixed once there is a draft, and a stale page overwrites nothing", async ({
  world,
}) => {
  await world.draft();
  const update = async (revision, settings) =>
    faultsOf(
      await world.manage("updateCall", {
        revision,
        settings: typedSettings({ slug: world.call.slug, ...settings }),
      }),
    );
  expect(await update(1, { currency: "USD" })).toEqual(["currency fixed_by_drafts"]);
  expect(await update(1, { locale: "en-US" })).toEqual(["locale fixed_by_drafts"]);
  expect(await update(1, { title: "First" })).toEqual([]);
  expect(await update(1, { title: "Second" })).toEqual(["edited_meanwhile"]);
});

test("a preview checks like any draft, but is neither submitted nor counted", async ({ world }) => {
  const admin = { ...anAdmin(), ...aVisitor() };
  const preview = world.tab(
    valueOf(await world.dispatch({ type: "previewCall", slug: world.call.slug }, admin)).id,
    admin,
  );
  expect(faultsOf(await preview.ask("submitDraft"))).toHaveLength(10);
  await preview.ask("noteFailedSubmit");
  await preview.save(...aDraft().changes());
  expect(faultsOf(await preview.ask("submitDraft"))).toEqual(["preview_only"]);
  expect(valueOf(await world.manage("getDashboard"))).toMatchObject({ days: [], blockers: [] });
});

test("the last millisecond before the deadline is in time, and the deadline itself is not", async ({
  world,
}) => {
  const { closesAt } = world.call;
  const outcomes = [];
  const drafts = [await world.draft(), await world.draft(), await world.draft(), await world.draft()];
  for (const [index, ms] of [1000, 1, 0, -1000].entries()) {
    world.now = justBefore(closesAt, ms);
    outcomes.push(faultsOf(await drafts[index].ask("submitDraft")).join());
  }
  expect(outcomes).toEqual(["", "", "call_closed", "call_closed"]);
});

test("a request that arrived in time is in time, however long it waited", async ({ world }) => {
  const owner = await world.draft();
  world.now = justBefore(world.call.closesAt, -5000);
  const { id } = valueOf(await owner.ask("submitDraft", { arrivedAt: justBefore(world.call.closesAt) }));
  expect(valueOf(await owner.ask("getApplication", { applicationId: id })).submittedAt).toBe(
    "2099-01-01T16:59:59.999Z",
  );
});

test("an extension is for one draft, until its own deadline", async ({ world }) => {
  const [lucky, other] = [await world.draft(), await world.draft()];
  const extend = (draft, date) => world.manage("grantExtension", { draft, until: { date, time: "12:00" } });
  expect(faultsOf(await extend(lucky.draftId, "2098-12-31"))).toEqual(["closesAt extension_too_early"]);
  expect(faultsOf(await extend("nonsense", "2099-01-02"))).toEqual(["draft draft_unknown"]);
  valueOf(await extend(`https://example.org/drafts/${lucky.draftId}/check`, "2099-01-02"));

  world.now = new Date("2099-01-02T12:00:00Z");
  expect(faultsOf(await lucky.ask("submitDraft"))).toEqual(["call_closed"]);
  world.now = justBefore(world.now);
  expect([(await lucky.read()).closed, (await other.read()).closed]).toEqual([false, true]);
  expect([faultsOf(await lucky.ask("submitDraft")), faultsOf(await other.ask("submitDraft"))]).toEqual([
    [],
    ["call_closed"],
  ]);
});

test("a page that is left out is not submitted, stays in the draft, and the tables are strict about the rest", async ({
  world,
}) => {
  const draft = aDraft().with({
    title: "Dr",
    relationships: [aPerson("p")],
    transactions: [aTransaction("t", { amount: "invalid" })],
  });
  const owner = await world.draft(draft);
  await world.editForm(omit("family"), omit("finances"), omit("education"));
  const { id: applicationId } = valueOf(await owner.ask("submitDraft"));
  expect(valueOf(await owner.ask("getApplication", { applicationId }))).toMatchObject({
    relationships: [],
    financial: null,
    education: null,
  });
  expect((await owner.read()).answers).toEqual(draft.answers);

  await world.db.$executeRaw`SET CONSTRAINTS ALL IMMEDIATE`;
  await expect(world.db.$executeRaw`UPDATE applications SET omitted = '{family,finances}'`).rejects.toThrow(
    "applications_whole",
  );
});

test("own answers are stored as typed rows, and in the snapshot under their wording", async ({ world }) => {
  await world.editForm(
    { op: "putPage", id: "project", title: "Your project" },
    ...["number", "date", "yesNo"].map((type) => aQuestion(type, { type, page: "project" })),
    aQuestion("kit", {
      type: "choices",
      choices: ["Boat", "Nets"],
      label: "What do you need?",
      page: "project",
    }),
  );
  const { ask, applicationId } = await world.application(
    aDraft().with({ extra: { number: "2.5", date: "1 May 2030", yesNo: "yes", kit: "Nets\nBoat" } }),
  );
  expect(
    await world.db
      .$queryRaw`SELECT concat_ws('|', question_id, text_value, number_value * 2, date_value + 1, NOT boolean_value) AS row FROM own_answers ORDER BY position`,
  ).toEqual(["number|5.0", "date|2030-05-02", "yesNo|f", "kit|Boat", "kit|Nets"].map((row) => ({ row })));
  expect(valueOf(await ask("getRevision", { applicationId })).fields).toContainEqual({
    path: "extra.kit",
    section: "Your project",
    label: "What do you need?",
    rowLabel: null,
    kind: "text",
    value: "Boat\nNets",
  });
});

test("no run of edits loses a draft's answer or alters a submitted revision", async ({ world }) => {
  await world.editForm(aQuestion("a"), aQuestion("b", { type: "choice", choices: ["One", "Two"] }));
  const answered = aDraft().with({ extra: { a: "Typed words", b: "Two" } });
  const [open, done] = [await world.draft(answered), await world.application(answered)];
  const submitted = async () => [await done.ask("getRevision", done), await done.ask("getApplication", done)];
  const before = await submitted();

  const id = fc.constantFrom("a", "b");
  const edits = fc.oneof(
    fc
      .tuple(
        id,
        fc.record({
          type: fc.constantFrom(...QUESTION_TYPES),
          label: fc.lorem(),
          page: fc.constantFrom("family", "purpose"),
        }),
      )
      .map(([each, rest]) => aQuestion(each, { ...rest, choices: ["X", "Y"] })),
    fc.record({ op: fc.constant("askQuestion"), id, asked: fc.boolean() }),
    fc.record({ op: fc.constant("moveQuestion"), id, by: fc.constantFrom(1, -1) }),
    fc.record({ op: fc.constant("askPage"), id: fc.constant("family"), asked: fc.boolean() }),
  );
  await fc.assert(
    fc.asyncProperty(edits, async (edit) => {
      await world.editForm(edit);
      // As from a tab that has not yet heard of the edit.
      valueOf(await open.save(set("extra.a", "Typed words!"), set("extra.a", "Typed words")));
      expect((await open.read()).answers).toEqual(answered.answers);
      expect(await submitted()).toEqual(before);
    }),
    { numRuns: 40 },
  );
});

test("the admin is told first how many drafts a change affects, and the applicant before submitting", async ({
  world,
}) => {
  await world.editForm(aQuestion("q"));
  const drafts = [];
  for (const q of ["12", "a dozen", ""]) drafts.push(await world.draft(aDraft().with({ extra: { q } })));
  const { revision } = (await drafts[0].read()).call;

  const edit = aQuestion("q", { type: "number" });
  expect((await world.manage("editCallForm", { edit })).errors).toEqual([
    { path: "", code: "confirm_needed", args: { drafts: 3, answered: 2, unfit: 1 } },
  ]);
  expect(valueOf(await world.manage("manageCall"))).toMatchObject({
    drafts: 3,
    answered: { q: 2 },
    call: { revision },
  });
  await world.editForm(edit);
  expect(faultsOf(await drafts[0].ask("submitDraft", { callRevision: revision }))).toEqual(["call_changed"]);
});

test("a link that is limited to pages follows the call's own questions too", async ({ world }) => {
  await world.editForm(aQuestion("income", { page: "finances" }), aQuestion("siblings", { page: "family" }));
  const owner = await world.draft(aDraft().with({ extra: { income: "SECRET", siblings: "Two" } }));
  const parent = await world.colleague(owner, { pages: ["family"] });
  expect((await parent.read()).answers).toEqual({ extra: { siblings: "Two" } });
  expect(faultsOf(await parent.save(set("extra.income", "x", "guess")))).toEqual([
    "extra.income page_forbidden",
  ]);
});

test("the dashboard counts by the call's days, and names what blocks drafts without an answer", async ({
  world,
}) => {
  world.now = new Date("2027-06-14T22:59:00Z");
  const stuck = await world.draft(
    aDraft().with({ name: "", transactions: ["a", "b"].map((id) => aTransaction(id, { date: "SECRET" })) }),
  );
  world.wait(120);
  const empty = await world.draft(anEmptyDraft());
  await world.application();
  for (const owner of [stuck, stuck, empty]) valueOf(await owner.ask("noteFailedSubmit"));

  const dashboard = valueOf(await world.manage("getDashboard"));
  expect(dashboard.days).toEqual([
    { day: "2027-06-15", started: 2, submitted: 1 },
    { day: "2027-06-14", started: 1, submitted: 0 },
  ]);
  expect(dashboard.blockers[0]).toEqual({ question: "name", drafts: 2 });
  expect(
    await world.db.blocker.findMany({
      where: { draftId: stuck.draftId },
      select: { question: true },
      orderBy: { question: "asc" },
    }),
  ).toEqual([{ question: "name" }, { question: "transactions.date" }]);
  expect(JSON.stringify(dashboard)).not.toContain("SECRET");
});

committingTest("a program creates an open call, and applies to it in its currency", async ({ world }) => {
  const tokenFor = async (role) =>
    valueOf(await world.dispatch({ type: "createApiToken", role }, OPERATOR)).token;
  const json = {
    slug: "kyoto",
    title: "Kyoto",
    currency: "JPY",
    locale: "en-US",
    timeZone: "Asia/Tokyo",
    closesAt: "2099-03-31T17:00",
    questions: [{ id: "days", page: "purpose", type: "number", label: "Days" }],
  };
  const token = await tokenFor("admin");
  expect((await callApi("POST", "/calls", { token: await tokenFor("reviewer"), json })).status).toBe(403);
  expect((await callApi("POST", "/calls", { token, json: { ...json, timeZone: "Tokyo" } })).status).toBe(422);
  expect(await callApi("POST", "/calls", { token, json })).toMatchObject({
    status: 201,
    body: { slug: "kyoto", status: "open", closesAt: "2099-03-31T08:00:00.000Z", maxAmount: null },
  });
  expect((await callApi("POST", "/calls", { token, json })).status).toBe(409);

  const draft = (await callApi("POST", "/calls/kyoto/drafts")).body;
  const changes = aDraft()
    .with({ amount: "¥2,000,000", extra: { days: "14" } })
    .changes();
  await callApi("PATCH", `/drafts/${draft.id}`, { ...draft, json: { clientId: "c", sequence: 1, changes } });
  const { id } = (await callApi("POST", `/drafts/${draft.id}/submit`, draft)).body;
  expect((await callApi("GET", `/applications/${id}`, draft)).body).toMatchObject({
    currency: "JPY",
    purpose: { amount: "2000000" },
    extra: [{ questionId: "days", kind: "number", value: "14" }],
  });
});
