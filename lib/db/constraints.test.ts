import { expect } from "vitest";
import { aDraft, aPerson, aTransaction } from "../../test/builders";
import { test } from "../../test/database";

const FULL = aDraft().with({
  relationships: [aPerson("a"), aPerson("b")],
  transactions: [aTransaction("t")],
});

test.for([
  ["UPDATE personal_information SET name = NULL", "not-null"],
  ["UPDATE personal_information SET name = ' '", "personal_information_name"],
  ["UPDATE personal_information SET email = 'nobody'", "personal_information_email"],
  ["UPDATE personal_information SET birthdate = '1899-12-31'", "personal_information_birthdate"],
  ["UPDATE relationships SET relation = 'partner'", "relationships_one_partner"],
  ["UPDATE relationships SET relation = 'cousin'", "invalid input value for enum"],
  ["UPDATE transactions SET description = ''", "transactions_description"],
  ["UPDATE transactions SET application_id = gen_random_uuid()", "transactions_application_id_fkey"],
  ["UPDATE educational_information SET degree = repeat('x', 1001)", "educational_information_degree"],
  ["UPDATE application_purposes SET amount = 0", "application_purposes_amount"],
  ["UPDATE application_purposes SET declaration = false", "application_purposes_declaration"],
  ["UPDATE revision_fields SET label = 'Other'", "revision_fields_append_only"],
  ["DELETE FROM revision_fields", "revision_fields_append_only"],
  ["UPDATE revisions SET currency = 'USD'", "revisions_append_only"],
  [
    "INSERT INTO revision_fields (revision_id, position, path, section, label, kind, text_value) SELECT id, 99, '', '', '', 'date', 'x' FROM revisions",
    "revision_fields_one_typed_value",
  ],
  ["UPDATE audit_entries SET actor_name = 'Other'", "audit_entries_append_only"],
  ["DELETE FROM audit_entries", "audit_entries_append_only"],
  ["UPDATE applications SET status = 'awarded', decided_at = now()", "applications_decision"],
  ["UPDATE applications SET released_at = now()", "applications_decision"],
  [
    "UPDATE applications SET status = 'awarded', decided_at = now(), awarded = requested + 1",
    "applications_awarded",
  ],
  ["UPDATE drafts SET answers = '{}'", "drafts_locked"],
  [
    "INSERT INTO applications SELECT gen_random_uuid(), 'OTHER', call_id, draft_id, status, 1, currency, now() FROM applications",
    "applications_draft_id_key",
  ],
])("the database itself refuses: %s", async ([statement, rule], { world }) => {
  await world.application(FULL);
  await expect(world.db.$executeRawUnsafe(statement)).rejects.toThrow(rule);
});

test("an application without its parts cannot be committed", async ({ world }) => {
  const { draftId } = await world.draft();
  await world.db.application.create({
    data: { draftId, callId: world.call.id, reference: "HALF", currency: "EUR", submittedAt: world.now },
  });
  await expect(world.db.$executeRaw`SET CONSTRAINTS ALL IMMEDIATE`).rejects.toThrow("applications_whole");
});
