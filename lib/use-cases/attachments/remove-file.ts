import { deleteUnlessSubmitted } from "../../db/attachments";
import { fail, map, type Result } from "../../validation/result";
import { editableAt } from "../drafts/editable-content";
import { holderWithLock } from "../drafts/policies";
import { storeEdits } from "../drafts/write-changes";
import { command } from "../use-case";
import { visibleFile } from "./get-draft-file";
import type { OfFile } from "./start-upload";

/** The bytes go at once, since a file is often removed because it was the wrong one. */
export const removeFile = command({
  allow: holderWithLock("editor"),
  async run(input: OfFile, context, grant): Promise<Result<null>> {
    const file = await visibleFile(input, context.db, grant);
    if (!file) return fail("not_found");
    const editable = await editableAt(file.path, context.db, grant);
    if (!editable.ok) return editable;
    const { answers, conflicts } = editable.value.content;
    await deleteUnlessSubmitted(context.db, file.id);
    const edited = {
      conflicts,
      answers: { ...answers, files: answers.files?.filter(({ id }) => id !== file.id) },
    };
    const edits = [{ kind: "detached", path: file.path, before: file.name } as const];
    return map(
      await storeEdits(editable.value.content, { ...edited, edits, strayPaths: [] }, context, grant),
      () => null,
    );
  },
});
