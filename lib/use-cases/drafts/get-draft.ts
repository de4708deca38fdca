import { toCall } from "../../db/calls";
import { lastAuthors } from "../../db/history";
import { dayAt } from "../../domain/calendar-date";
import type { DraftState } from "../../domain/draft/draft-state";
import { answersOnPages, isOnPages } from "../../domain/draft/pages";
import { parsePath, rowPath, valueAt } from "../../domain/draft/paths";
import { readStoredDraft } from "../../domain/draft/stored-format";
import { fail, ok, type Result } from "../../validation/result";
import { query } from "../use-case";
import { holder, type OfDraft } from "./policies";

export const getDraft = query({
  allow: holder("viewer"),
  async run({ draftId }: OfDraft, { db, now }, { access, name }): Promise<Result<DraftState>> {
    const draft = await db.draft.findUnique({
      where: { id: draftId },
      include: { call: true, application: { select: { id: true } } },
    });
    if (!draft) return fail("not_found");
    const content = readStoredDraft(draft);
    // Where the fault lies is for the operator: it could name a page that this person may not see.
    if (!content.ok) return fail("draft_unreadable");

    const answers = answersOnPages(content.value.answers, access.pages);
    const conflicts = content.value.conflicts.filter(({ path }) => isOnPages(path, access.pages));
    // Where the row is gone, the other side of the conflict is whoever removed it.
    const rivalOf = (path: string): string => {
      const row = parsePath(path)?.row;
      return row && valueAt(answers, path) === null ? rowPath(row) : path;
    };
    const authors = await lastAuthors(
      db,
      draftId,
      conflicts.map(({ path }) => rivalOf(path)),
    );

    return ok({
      id: draft.id,
      version: draft.version,
      answers,
      conflicts,
      storedBy: Object.fromEntries(conflicts.map(({ path }) => [path, authors.get(rivalOf(path)) ?? ""])),
      call: toCall(draft.call),
      today: dayAt(now, draft.call.timeZone),
      access,
      you: name,
      checked: draft.checked,
      submitted: draft.lockedAt !== null,
      applicationId: (access.role === "owner" && draft.application?.id) || null,
    });
  },
});
