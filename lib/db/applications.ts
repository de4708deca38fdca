import type { Application } from "../domain/application/application";
import type { CalendarDate } from "../domain/calendar-date";
import type { Database } from "./client";
import { AS_READING, TYPED_COLUMNS, TYPED_VALUES } from "./typed-values";

const midnightUtc = (date: CalendarDate): Date => new Date(date);

/** Writes the strict tables, in a number of statements that does not grow with the rows. */
export async function insertParts(
  db: Database,
  applicationId: string,
  application: Application,
): Promise<void> {
  const { personal, relationships, financial, education, purpose, extra } = application;
  await db.personalInformation.createMany({
    data: { applicationId, ...personal, birthdate: midnightUtc(personal.birthdate) },
  });
  await db.relationship.createMany({
    data: relationships.map((row, index) => ({
      ...row,
      applicationId,
      position: index + 1,
      birthdate: midnightUtc(row.birthdate),
    })),
  });
  if (financial)
    await db.financialInformation.createMany({ data: { applicationId, estate: financial.estate } });
  await db.$executeRaw`
    INSERT INTO transactions (application_id, position, row_id, date, amount, description)
    SELECT ${applicationId}::uuid, position, item->>'rowId', (item->>'date')::date, (item->>'amount')::bigint, item->>'description'
    FROM jsonb_array_elements(${JSON.stringify(financial?.transactions ?? [])}::jsonb) WITH ORDINALITY AS items (item, position)`;
  if (education) await db.educationalInformation.createMany({ data: { applicationId, ...education } });
  await db.applicationPurpose.createMany({ data: { applicationId, ...purpose } });
  await db.$executeRaw`
    INSERT INTO own_answers (application_id, position, question_id, ${TYPED_COLUMNS})
    SELECT ${applicationId}::uuid, position, field->>'questionId', ${TYPED_VALUES}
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
