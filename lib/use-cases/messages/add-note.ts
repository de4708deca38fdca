import { record } from "../../db/audit";
import { remark } from "../../domain/application/rules";
import { ok, type Result } from "../../validation/result";
import { at } from "../../validation/validator";
import { staffReader, type OfApplication } from "../applications/policies";
import { command } from "../use-case";

export const addNote = command({
  allow: staffReader,
  async run(input: OfApplication & { readonly text: string }, context, reader): Promise<Result<null>> {
    const { application, staff, blindfold } = reader;
    const text = at("text", remark(input.text));
    if (!text.ok) return text;
    await context.db.staffNote.createMany({
      data: {
        applicationId: application.id,
        author: staff.name,
        writtenBlind: blindfold !== undefined,
        text: text.value,
        at: context.now,
      },
    });
    await record(context, { action: "noted", application });
    return ok(null);
  },
});
