import type { Language } from "../../i18n/languages";
import { ok, type Result } from "../../validation/result";
import { anyone } from "../policies";
import { command } from "../use-case";

/** Mail about the drafts that this person owns follows their choice. */
export const chooseLanguage = command({
  allow: anyone,
  async run(
    { language }: { readonly language: Language },
    { db, actor: { visitorHash } },
  ): Promise<Result<null>> {
    if (visitorHash) {
      const links = { some: { role: "owner", revokedAt: null, members: { some: { visitorHash } } } } as const;
      await db.draft.updateMany({ where: { links }, data: { language } });
    }
    return ok(null);
  },
});
