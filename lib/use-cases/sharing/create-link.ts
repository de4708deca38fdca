import { settings } from "../../config/settings";
import { hashToken, newToken } from "../../auth/tokens";
import { livingAt } from "../../db/links";
import { expiryAfter, type LinkRole } from "../../domain/access";
import { personName } from "../../domain/application/rules";
import { PAGE_NAMES, type PageName } from "../../domain/draft/pages";
import { translate } from "../../i18n/catalogue";
import { combine, fail, ok, type Result } from "../../validation/result";
import { at } from "../../validation/validator";
import { holderWithLock, type OfDraft } from "../drafts/policies";
import { command } from "../use-case";

const MAX_LIVING_LINKS = 50;

interface Input extends OfDraft {
  readonly role: LinkRole;
  /** Every page, if left out. */
  readonly pages?: readonly PageName[];
  readonly label?: string;
  readonly expiresInDays?: number;
}

export interface CreatedLink {
  readonly id: string;
  readonly url: string;
  readonly token: string;
}

function storedPages({ role, pages = PAGE_NAMES }: Input): Result<PageName[]> {
  const chosen = PAGE_NAMES.filter((page) => pages.includes(page));
  if (chosen.length === PAGE_NAMES.length) return ok([]);
  if (role === "owner") return fail("owner_link_limited");
  return chosen.length === 0 ? fail("no_pages") : ok(chosen);
}

export const createLink = command({
  allow: holderWithLock("owner"),
  async run(input: Input, { db, now }, { name, draft }): Promise<Result<CreatedLink>> {
    const { draftId, role, label, expiresInDays } = input;
    if (draft.lockedAt && role !== "owner") return fail("already_submitted");
    if (role === "owner" && expiresInDays !== undefined)
      return fail("owner_link_limited", {}, "expiresInDays");
    // The label also names whoever uses the token without giving a name, so an owner's link carries the owner's.
    const unlabelled = role === "owner" ? name : translate(`share.unlabelled.${role}`);
    const details = combine({
      label: at("label", label === undefined ? ok(unlabelled) : personName("label_missing")(label)),
      pages: at("pages", storedPages(input)),
    });
    if (!details.ok) return details;
    if ((await db.draftLink.count({ where: { draftId, ...livingAt(now) } })) >= MAX_LIVING_LINKS) {
      return fail("too_many_links", { limit: MAX_LIVING_LINKS });
    }

    const token = newToken();
    const expiresAt = role === "owner" ? null : expiryAfter(now, expiresInDays);
    const { id } = await db.draftLink.create({
      data: { draftId, role, ...details.value, tokenHash: hashToken(token), createdAt: now, expiresAt },
    });
    return ok({ id, url: `${settings().appUrl}/links/${token}`, token });
  },
});
