import type { Application } from "../domain/application/application";
import type { OwnAnswer } from "../domain/application/own-answers";
import { utcDayOf, type CalendarDate } from "../domain/calendar-date";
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

export async function readParts(db: Database, applicationId: string): Promise<Application> {
  const where = { applicationId };
  const omit = { applicationId: true } as const;
  const rows = { where, omit: { ...omit, position: true }, orderBy: { position: "asc" } } as const;

  const personal = await db.personalInformation.findUniqueOrThrow({ where, omit });
  const relationships = await db.relationship.findMany(rows);
  const financial = await db.financialInformation.findUnique({ where, omit });
  const transactions = await db.transaction.findMany(rows);
  const education = await db.educationalInformation.findUnique({ where, omit });
  const purpose = await db.applicationPurpose.findUniqueOrThrow({ where });
  return {
    personal: { ...personal, birthdate: utcDayOf(personal.birthdate) },
    relationships: relationships.map((row) => ({ ...row, birthdate: utcDayOf(row.birthdate) })),
    financial: financial && {
      ...financial,
      transactions: transactions.map((row) => ({
        ...row,
        date: utcDayOf(row.date),
        amount: Number(row.amount),
      })),
    },
    education,
    // A CHECK constraint admits no other declaration.
    purpose: { amount: Number(purpose.amount), details: purpose.details, declaration: true },
    extra: await db.$queryRaw<OwnAnswer[]>`
      SELECT question_id AS "questionId", ${AS_READING}
      FROM own_answers WHERE application_id = ${applicationId}::uuid ORDER BY position`,
  };
}
