import { hashToken, newToken } from "../../auth/tokens";
import { findCall, toCall } from "../../db/calls";
import { takeTurn } from "../../db/locks";
import { isOpen } from "../../domain/call";
import { DRAFT_FORMAT } from "../../domain/draft/stored-format";
import { fail, ok, type Result } from "../../validation/result";
import { anyone } from "../policies";
import { command } from "../use-case";

interface Input {
  readonly slug: string;
  /** Refuse with `draft_exists` if this browser already owns an unsubmitted draft for the call. */
  readonly onlyIfFirst?: boolean;
}

export const startDraft = command({
  allow: anyone,
  async run(
    { slug, onlyIfFirst }: Input,
    { db, actor, now },
  ): Promise<Result<{ id: string; token: string }>> {
    const call = await findCall(db, slug);
    if (!call) return fail("not_found");
    if (!isOpen(toCall(call), now)) return fail("call_closed");

    const { visitorHash } = actor;
    if (visitorHash && onlyIfFirst) {
      // A double click sends two requests.
      await takeTurn(db, `start ${visitorHash}`);
      const owned = { role: "owner", revokedAt: null, members: { some: { visitorHash } } } as const;
      const drafts = await db.draft.count({
        where: { callId: call.id, lockedAt: null, links: { some: owned } },
      });
      if (drafts > 0) return fail("draft_exists");
    }

    const token = newToken();
    const members = visitorHash ? { create: { visitorHash, joinedAt: now } } : undefined;
    const { id } = await db.draft.create({
      data: {
        callId: call.id,
        format: DRAFT_FORMAT,
        answers: {},
        createdAt: now,
        savedAt: now,
        links: { create: { tokenHash: hashToken(token), role: "owner", createdAt: now, members } },
      },
      select: { id: true },
    });
    return ok({ id, token });
  },
});
