import { CHUNK_BYTES } from "../../attachments/chunks";
import { mayBeAccepted } from "../../attachments/file-types";
import { MAX_FILE_MEGABYTES } from "../../domain/draft/files";
import { fail, ok, type Result } from "../../validation/result";
import { holder } from "../drafts/policies";
import { command } from "../use-case";
import type { OfFile } from "./start-upload";

export const storeChunk = command({
  allow: holder("editor"),
  async run({ draftId, fileId, bytes }: OfFile & { readonly bytes: Buffer }, { db }): Promise<Result<null>> {
    const [upload] = await db.attachment.updateManyAndReturn({
      where: { id: fileId, draftId, type: null },
      data: { size: { increment: bytes.length } },
    });
    if (!upload) return fail("not_found");
    if (upload.size > MAX_FILE_MEGABYTES * 2 ** 20)
      return fail("file_too_large", { limit: MAX_FILE_MEGABYTES });
    const position = Math.ceil(upload.size / CHUNK_BYTES) - 1;
    if (position === 0 && !(await mayBeAccepted(bytes))) return fail("file_type");
    await db.$executeRaw`INSERT INTO attachment_chunks (attachment_id, position, bytes) VALUES (${fileId}::uuid, ${position}, ${bytes})`;
    return ok(null);
  },
});
