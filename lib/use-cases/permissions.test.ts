import { randomUUID } from "node:crypto";
import { expect } from "vitest";
import { aQuestion, typedSettings, valueOf } from "../../test/builders";
import { test } from "../../test/database";
import { set } from "../../test/changes";
import { aVisitor } from "../../test/world";
import { ANONYMOUS, OPERATOR } from "../auth/actor";
import { USE_CASES } from "./registry";

const STAFF = ["reviewer", "admin"];
const WRITERS = ["editor", "owner"];
const HOLDERS = ["viewer", ...WRITERS];
const GUESTS = ["stranger", "revoked", "expired", ...HOLDERS];
const EVERYONE = ["anonymous", "verified", ...GUESTS, ...STAFF, "operator"];
const REFUSALS =
  /^(?:unauthenticated|forbidden|not_found|role_too_low|link_revoked|link_expired|link_unknown|code_wrong|invitation_unknown)$/;

const ADMINS_ONLY = [
  ...[
    "createCall",
    "updateCall",
    "copyCall",
    "previewCall",
    "setCallOpen",
    "editCallForm",
    "listCalls",
    "manageCall",
    "getDashboard",
    "grantExtension",
  ],
  ...[
    "setFunder",
    "listUnsentMail",
    "settleMail",
    "inviteByMail",
    "withdrawInvitation",
    "listStaff",
    "changeStaff",
  ],
];

/** Who may run each use case. Everyone else must be refused. */
const ALLOWED = {
  getHome: EVERYONE,
  startDraft: EVERYONE,
  getDraft: HOLDERS,
  saveDraft: WRITERS,
  markChecked: WRITERS,
  markDone: WRITERS,
  getPulse: HOLDERS,
  reportPresence: HOLDERS,
  deleteDraft: ["owner"],
  createLink: ["owner"],
  listLinks: ["owner"],
  revokeLink: ["owner"],
  handOver: ["owner"],
  getHistory: ["owner"],
  restoreEntry: ["owner"],
  submitDraft: ["owner"],
  getApplication: ["owner", ...STAFF],
  getRevision: ["owner", ...STAFF],
  listApplications: STAFF,
  inviteStaff: ["operator"],
  // These go by a token and not by who asks, and the token sent here is a wrong one.
  previewLink: [],
  openLink: [],
  getPasswordReset: [],
  resetPassword: [],
  getInvitation: [],
  acceptInvitation: [],
  createApiToken: ["operator"],
  checkDrafts: ["operator"],
  checkHealth: EVERYONE,
  seedSampleCall: ["operator"],
  sendReminders: ["operator"],
  sweepExpired: ["operator"],
  makeResetLink: ["operator"],
  noteFailedSubmit: ["owner"],
  getCall: EVERYONE,
  getFunder: EVERYONE,
  getLogo: EVERYONE,
  requestPasswordReset: EVERYONE,
  requestCode: GUESTS,
  // The right code, which the stranger's browser asked for.
  verifyCode: ["stranger"],
  signOutApplicant: ["verified"],
  getAccount: STAFF,
  createOwnToken: STAFF,
  // The admin's token.
  revokeApiToken: ["admin"],
  ...Object.fromEntries(ADMINS_ONLY.map((type) => [type, ["admin"]])),
};

async function scene(world, type) {
  const owner = await world.draft();
  const [editor, revoked, expired] = [
    await world.colleague(owner),
    await world.colleague(owner),
    await world.colleague(owner, { expiresInDays: 1 }),
  ];
  valueOf(await owner.ask("revokeLink", revoked));
  world.wait(24 * 3600);
  const [entry] = valueOf(await owner.ask("getHistory", { limit: 1 })).items;
  const actors = {
    revoked: revoked.actor,
    expired: expired.actor,
    viewer: (await world.colleague(owner, { role: "viewer" })).actor,
    editor: editor.actor,
    anonymous: ANONYMOUS,
    stranger: (await world.draft()).actor,
    owner: owner.actor,
    verified: await world.verified(aVisitor(), `${randomUUID()}@example.org`),
    reviewer: await world.staff("reviewer"),
    // Previewing takes a browser.
    admin: { ...(await world.staff("admin")), ...(type === "previewCall" && aVisitor()) },
    operator: OPERATOR,
  };
  const { id: userId, email } = actors.reviewer.staff;
  if (/Funder$|Logo$/.test(type))
    valueOf(await world.manage("setFunder", { name: "Sample Trust", logo: Buffer.from("<svg/>") }));
  valueOf(await world.dispatch({ type: "createOwnToken", label: "Script" }, actors.admin));
  valueOf(
    await world.dispatch({ type: "requestCode", email: `${randomUUID()}@example.org` }, actors.stranger),
  );
  const [[{ id: mailId, body }], { id: tokenId }] = [
    await world.mail({ kind: "code" }),
    await world.db.apiToken.findFirst(),
  ];
  const submitted = /Application$|Revision$/.test(type) ? valueOf(await owner.ask("submitDraft")) : {};
  // One message that suits every use case: each takes the fields it needs.
  const message = {
    ...{
      type,
      draftId: owner.draftId,
      applicationId: submitted.id,
      slug: world.call.slug,
      limit: 5,
      role: type === "createLink" ? "viewer" : "reviewer",
    },
    ...{ clientId: "c", sequence: 1, changes: [set("title", "Dr")], token: "wrong" },
    ...{ linkId: editor.linkId, memberId: editor.memberId, entryId: entry.id, done: true, at: null },
    ...{
      settings: typedSettings(type === "updateCall" ? { slug: world.call.slug } : {}),
      revision: 1,
      open: false,
      edit: aQuestion("q"),
      confirmed: true,
    },
    ...{
      draft: owner.draftId,
      until: null,
      name: "Sample",
      label: "Sample",
      mailId,
      retry: true,
      invitationId: randomUUID(),
      userId,
      tokenId,
    },
    ...{
      email: type === "makeResetLink" ? email : `${randomUUID()}@example.org`,
      code: /\d{8}/.exec(body)[0],
    },
  };
  return { actors, message };
}

test.for(Object.keys(USE_CASES))(
  "%s is open to those in the table, and refuses the rest",
  async (type, { world }) => {
    const { actors, message } = await scene(world, type);
    const admitted = [];
    for (const who of EVERYONE) {
      await world.db.$executeRaw`SAVEPOINT attempt`;
      const result = await world.dispatch(message, actors[who]);
      await world.db.$executeRaw`ROLLBACK TO attempt`;
      if (result.ok) admitted.push(who);
      else expect(result.errors[0].code, who).toMatch(REFUSALS);
    }
    expect(admitted).toEqual(ALLOWED[type]);
  },
);
