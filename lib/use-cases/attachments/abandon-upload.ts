import { ok, type Result } from "../../validation/result";
import { holder } from "../drafts/policies";
import { command } from "../use-case";
import type { OfFile } from "./start-upload";

export const abandonUpload = command({
  allow: holder("editor"),
  async run({ draftId, fileId }: OfFile, { db }): Promise<Result<null>> {
    await db.attachment.deleteMany({ where: { id: fileId, draftId, type: null } });
    return ok(null);
  },
});
