import { hashToken, newToken } from "../auth/tokens";
import type { DraftContent } from "../domain/draft/changes";
import type { UsedSequences } from "../domain/draft/sequences";
import { DRAFT_FORMAT, type StoredDraft } from "../domain/draft/stored-format";
import type { Database } from "./client";
import { announce } from "./draft-events";

export interface DraftRecord extends StoredDraft {
  readonly id: string;
  readonly callId: string;
  readonly version: number;
  readonly checked: boolean;
  readonly preview: boolean;
  readonly language: string;
  readonly extendedUntil: Date | null;
  readonly lockedAt: Date | null;
}

/** An empty draft with its first owner's link, which the browser, if there is one, holds at once. */
export async function insertDraft(
  db: Database,
  {
    visitorHash,
    ...draft
  }: { callId: string; visitorHash: string | undefined; preview?: boolean; language?: string },
  now: Date,
): Promise<{ id: string; token: string }> {
  const token = newToken();
  const members = visitorHash ? { create: { visitorHash, joinedAt: now } } : undefined;
  const links = { create: { tokenHash: hashToken(token), role: "owner" as const, createdAt: now, members } };
  const { id } = await db.draft.create({
    data: { ...draft, format: DRAFT_FORMAT, answers: {}, createdAt: now, savedAt: now, links },
    select: { id: true },
  });
  return { id, token };
}

/** Every command on a draft starts here, so saves, submits and changes of access take turns. */
export async function lockDraft(db: Database, id: string): Promise<DraftRecord | undefined> {
  const [draft] = await db.$queryRaw<DraftRecord[]>`
    SELECT id, call_id AS "callId", format, answers, conflicts, version, checked, preview, language, extended_until AS "extendedUntil", locked_at AS "lockedAt"
    FROM drafts WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
  return draft;
}

/** Its version rises, so that a late repeat of the earlier submit cannot send it straight back. */
export async function reopenDraft(db: Database, id: string): Promise<void> {
  await db.draft.updateMany({ where: { id }, data: { lockedAt: null, version: { increment: 1 } } });
  await db.draftLink.updateMany({ where: { draftId: id }, data: { doneBy: null } });
  await announce(db, id);
}

export async function closeDraft(db: Database, id: string, now: Date, language?: string): Promise<void> {
  await db.draft.updateMany({ where: { id, lockedAt: null }, data: { lockedAt: now, language } });
  await announce(db, id);
}

export async function storeContent(
  db: Database,
  draft: { readonly id: string; readonly version: number },
  { answers, conflicts }: DraftContent,
  now: Date,
): Promise<void> {
  await db.$executeRaw`
    UPDATE drafts
    SET answers = ${JSON.stringify(answers)}::jsonb, conflicts = ${JSON.stringify(conflicts)}::jsonb,
        format = ${DRAFT_FORMAT}, version = ${draft.version}, saved_at = ${now}
    WHERE id = ${draft.id}::uuid`;
}

export async function usedSequences(db: Database, linkId: string, clientId: string): Promise<UsedSequences> {
  const [client] = await db.$queryRaw<{ used: UsedSequences }[]>`
    SELECT used FROM draft_clients WHERE link_id = ${linkId}::uuid AND client_id = ${clientId}`;
  return client?.used ?? [];
}

export async function storeUsedSequences(
  db: Database,
  linkId: string,
  clientId: string,
  used: UsedSequences,
): Promise<void> {
  await db.$executeRaw`
    INSERT INTO draft_clients (link_id, client_id, used) VALUES (${linkId}::uuid, ${clientId}, ${JSON.stringify(used)}::jsonb)
    ON CONFLICT (link_id, client_id) DO UPDATE SET used = excluded.used`;
}
