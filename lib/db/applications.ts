import type { Application } from "../domain/application/application";
import type { Database } from "./client";
import { Prisma } from "./generated/client";
import { AS_READING, TYPED_COLUMNS, TYPED_VALUES } from "./typed-values";

/** A field in camel case would match no column, and be stored as NULL. */
type NamedAsColumns<Part> = { [Field in keyof Part]: Field extends Lowercase<string> ? Part[Field] : never };

/** A part's fields have the names of its table's columns. A part that was not asked gives no row. */
function insertPart<Part extends object>(
  table: string,
  applicationId: string,
  part: (Part & NamedAsColumns<Part>) | null,
): Prisma.Sql {
  const rows = JSON.stringify(part ? [{ ...part, application_id: applicationId }] : []);
  const name = Prisma.raw(table);
  return Prisma.sql`INSERT INTO ${name} SELECT * FROM jsonb_populate_recordset(NULL::${name}, ${rows}::jsonb)`;
}

/** Writes the strict tables in one statement, which spares round trips while the draft is locked. */
export async function insertParts(db: Database, id: string, application: Application): Promise<void> {
  const { personal, relationships, financial, education, purpose, extra } = application;
  await db.$executeRaw`
    WITH personal AS (${insertPart("personal_information", id, personal)}),
    financial AS (${insertPart("financial_information", id, financial && { estate: financial.estate })}),
    education AS (${insertPart("educational_information", id, education)}),
    purpose AS (${insertPart("application_purposes", id, purpose)}),
    relatives AS (
      INSERT INTO relationships (application_id, position, row_id, relation, name, birthdate, address)
      SELECT ${id}::uuid, position, item->>'rowId', (item->>'relation')::relation, item->>'name', (item->>'birthdate')::date, item->>'address'
      FROM jsonb_array_elements(${JSON.stringify(relationships)}::jsonb) WITH ORDINALITY AS items (item, position)),
    payments AS (
      INSERT INTO transactions (application_id, position, row_id, date, amount, description)
      SELECT ${id}::uuid, position, item->>'rowId', (item->>'date')::date, (item->>'amount')::bigint, item->>'description'
      FROM jsonb_array_elements(${JSON.stringify(financial?.transactions ?? [])}::jsonb) WITH ORDINALITY AS items (item, position))
    INSERT INTO own_answers (application_id, position, question_id, ${TYPED_COLUMNS})
    SELECT ${id}::uuid, position, field->>'questionId', ${TYPED_VALUES}
    FROM jsonb_array_elements(${JSON.stringify(extra)}::jsonb) WITH ORDINALITY AS fields (field, position)`;
}

export async function deleteParts(db: Database, applicationId: string): Promise<void> {
  const where = { applicationId };
  await db.personalInformation.deleteMany({ where });
  await db.relationship.deleteMany({ where });
  await db.financialInformation.deleteMany({ where });
  await db.educationalInformation.deleteMany({ where });
  await db.applicationPurpose.deleteMany({ where });
  await db.ownAnswer.deleteMany({ where });
}

/** By id. One statement, so that a resubmission cannot come between two parts. */
export async function readParts(
  db: Database,
  ids: readonly string[],
  { transactions = true } = {},
): Promise<Map<string, Application>> {
  const rows = await db.$queryRaw<(Application & { id: string })[]>`
    SELECT id,
      (SELECT to_json(part) FROM (SELECT name, email, birthdate, address FROM personal_information WHERE application_id = id) part) AS personal,
      (SELECT coalesce(json_agg(part), '[]') FROM (
        SELECT row_id AS "rowId", relation, name, birthdate, address FROM relationships WHERE application_id = id ORDER BY position) part) AS relationships,
      (SELECT json_build_object('estate', estate, 'transactions', (
        SELECT coalesce(json_agg(part), '[]') FROM (
          SELECT row_id AS "rowId", date, amount, description FROM transactions WHERE application_id = id AND ${transactions} ORDER BY position) part))
       FROM financial_information WHERE application_id = id) AS financial,
      (SELECT to_json(part) FROM (SELECT title, university, degree FROM educational_information WHERE application_id = id) part) AS education,
      (SELECT to_json(part) FROM (SELECT amount, details, declaration FROM application_purposes WHERE application_id = id) part) AS purpose,
      (SELECT coalesce(json_agg(part), '[]') FROM (
        SELECT question_id AS "questionId", ${AS_READING} FROM own_answers WHERE application_id = id ORDER BY position) part) AS extra,
      (SELECT coalesce(json_agg(part), '[]') FROM (
        SELECT a.id, path, name, type, size FROM revision_files JOIN attachments a ON a.id = attachment_id
        WHERE revision_id = (SELECT r.id FROM revisions r WHERE application_id = wanted.id ORDER BY number DESC LIMIT 1)
        ORDER BY position) part) AS files
    FROM unnest(${ids}::uuid[]) AS wanted (id)`;
  return new Map(rows.map(({ id, ...parts }) => [id, parts]));
}
