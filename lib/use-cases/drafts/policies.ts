import { isAnonymous } from "../../auth/actor";
import { lockDraft, type DraftRecord } from "../../db/drafts";
import { isUuid } from "../../db/ids";
import {
  accessThrough,
  isAtLeast,
  whyLinkIsDead,
  type DraftAccess,
  type LinkRole,
} from "../../domain/access";
import type { CallForm } from "../../domain/calls/call-form";
import { fail, map, ok, type Result } from "../../validation/result";
import { refuse } from "../policies";
import type { Context, Policy } from "../use-case";

export interface OfDraft {
  readonly draftId: string;
}

export interface Holder {
  readonly access: DraftAccess;
  readonly linkId: string;
  /** The member's id, or the link's for a bearer token. */
  readonly personId: string;
  /** Empty for the person who started the draft. */
  readonly name: string;
}

interface HeldLink extends Omit<Holder, "access"> {
  readonly role: LinkRole;
  readonly pages: string[];
  readonly expiresAt: Date | null;
  readonly revokedAt: Date | null;
  readonly ownPages: CallForm["pages"];
}

async function findHolder(
  draftId: string,
  needed: LinkRole,
  { db, actor, now }: Context,
): Promise<Result<Holder>> {
  const links = await db.$queryRaw<HeldLink[]>`
    SELECT l.id AS "linkId", coalesce(m.id, l.id) AS "personId", coalesce(m.name, l.label) AS name,
           l.role::text, l.pages, l.expires_at AS "expiresAt", l.revoked_at AS "revokedAt", c.form->'pages' AS "ownPages"
    FROM draft_links l JOIN drafts d ON d.id = l.draft_id JOIN calls c ON c.id = d.call_id
    LEFT JOIN draft_members m ON m.link_id = l.id AND m.visitor_hash = ${actor.visitorHash ?? ""}
    WHERE l.draft_id = ${draftId}::uuid AND (m.id IS NOT NULL OR l.id = ${actor.linkId ?? null}::uuid)
    ORDER BY l.role DESC, m.joined_at DESC`;
  const living = links.filter((link) => !whyLinkIsDead(link, now));
  const [best] = living;
  if (!best) return fail((links[0] && whyLinkIsDead(links[0], now)) ?? "not_found");
  if (!isAtLeast(best.role, needed)) return fail("role_too_low", { needed });
  return ok({
    access: accessThrough(living, { pages: best.ownPages }),
    linkId: best.linkId,
    personId: best.personId,
    name: best.name,
  });
}

/** For queries: someone who holds a living link of at least this role. Being staff counts for nothing. */
export function holder(needed: LinkRole): Policy<OfDraft, Holder> {
  return ({ draftId }, context) =>
    isAnonymous(context.actor) || !isUuid(draftId)
      ? refuse(context.actor, "not_found")
      : findHolder(draftId, needed, context);
}

/** For commands. The lock comes first, so that access which was withdrawn while waiting for it is gone. */
export function holderWithLock(needed: LinkRole): Policy<OfDraft, Holder & { readonly draft: DraftRecord }> {
  return async ({ draftId }, context) => {
    const draft =
      isAnonymous(context.actor) || !isUuid(draftId) ? undefined : await lockDraft(context.db, draftId);
    if (!draft) return refuse(context.actor, "not_found");
    return map(await findHolder(draftId, needed, context), (found) => ({ ...found, draft }));
  };
}
