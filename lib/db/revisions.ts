import type { SnapshotField } from "../domain/application/snapshot";
import type { Database } from "./client";

export interface RevisionHeader {
  readonly applicationId: string;
  readonly number: number;
  readonly callTitle: string;
  readonly currency: string;
  readonly locale: string;
  readonly submittedAt: Date;
}

export async function insertRevision(
  db: Database,
  header: RevisionHeader,
  fields: readonly SnapshotField[],
): Promise<void> {
  const { id } = await db.revision.create({ data: header, select: { id: true } });
  await db.$executeRaw`
    INSERT INTO revision_fields
      (revision_id, position, path, section, row_label, label, kind, text_value, number_value, date_value, boolean_value)
    SELECT ${id}::uuid, position, field->>'path', field->>'section', field->>'rowLabel', field->>'label',
           (field->>'kind')::field_kind,
           CASE field->>'kind' WHEN 'text' THEN field->>'value' END,
           CASE field->>'kind' WHEN 'money' THEN (field->>'value')::numeric END,
           CASE field->>'kind' WHEN 'date' THEN (field->>'value')::date END,
           CASE field->>'kind' WHEN 'boolean' THEN (field->>'value')::boolean END
    FROM jsonb_array_elements(${JSON.stringify(fields)}::jsonb) WITH ORDINALITY AS fields (field, position)`;
}

export async function readRevisionFields(db: Database, revisionId: string): Promise<SnapshotField[]> {
  return db.$queryRaw<SnapshotField[]>`
    SELECT path, section, row_label AS "rowLabel", label, kind::text,
           coalesce(to_jsonb(text_value), to_jsonb(number_value::text), to_jsonb(date_value), to_jsonb(boolean_value)) AS value
    FROM revision_fields WHERE revision_id = ${revisionId}::uuid ORDER BY position`;
}
