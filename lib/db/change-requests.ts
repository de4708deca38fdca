import type { ChangeRequest, Comment } from "../domain/application/change-request";
import type { Database } from "./client";

/** What was asked of this revision. */
export async function changeRequestFor(
  db: Database,
  applicationId: string,
  revision: number,
): Promise<ChangeRequest | null> {
  const row = await db.changeRequest.findUnique({
    where: { applicationId_revision: { applicationId, revision } },
  });
  return row && { message: row.message, comments: row.comments as unknown as Comment[] };
}

export async function storeChangeRequest(
  db: Database,
  key: { readonly applicationId: string; readonly revision: number },
  { message, comments }: ChangeRequest,
): Promise<void> {
  const data = { message, comments: comments.map((comment) => ({ ...comment })) };
  await db.changeRequest.upsert({
    where: { applicationId_revision: key },
    create: { ...key, ...data },
    update: data,
  });
}
