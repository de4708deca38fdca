import { downloadOf } from "../../db/attachments";
import { record } from "../../db/audit";
import { isUuid } from "../../db/ids";
import type { Download } from "../../exports/download";
import { fail, ok, type Result } from "../../validation/result";
import { ownerOrStaff, type OfApplication } from "../applications/policies";
import { query } from "../use-case";

/** From any revision. Names cannot be struck out of a file, so a blind reviewer gets none. */
export const getSubmittedFile = query({
  allow: ownerOrStaff,
  async run(
    { applicationId, fileId }: OfApplication & { readonly fileId: string },
    context,
    reader,
  ): Promise<Result<Download>> {
    const { db } = context;
    const where = { id: fileId, revisions: { some: { revision: { applicationId } } } };
    const file = !reader.blindfold && isUuid(fileId) && (await db.attachment.findFirst({ where }));
    if (!file || !file.type) return fail("not_found");
    if (reader.staff) await record(context, { action: "fileDownloaded", application: reader.application });
    return ok(downloadOf(db, { ...file, type: file.type }));
  },
});
