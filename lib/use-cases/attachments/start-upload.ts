import { tidyFileName } from "../../domain/draft/file-name";
import { ok, type Result } from "../../validation/result";
import { holderWithLock, type OfDraft } from "../drafts/policies";
import { command } from "../use-case";
import { roomForFile } from "./room-for-file";

export interface Upload extends OfDraft {
  readonly path: string;
  readonly name: string;
}

export interface OfFile extends OfDraft {
  readonly fileId: string;
}

/** An upload is a command for each chunk, so that a slow line holds no transaction open. Until it is finished, nobody sees it. */
export const startUpload = command({
  allow: holderWithLock("editor"),
  limits: (_input: Upload, { address }) => [["uploadsByAddress", address]],
  async run({ draftId, path, name }: Upload, { db, now }, grant): Promise<Result<{ fileId: string }>> {
    const room = await roomForFile(path, db, grant);
    if (!room.ok) return room;
    const { id } = await db.attachment.create({
      data: { draftId, path, name: tidyFileName(name), createdAt: now },
    });
    return ok({ fileId: id });
  },
});
