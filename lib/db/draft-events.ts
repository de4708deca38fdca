import pg from "pg";
import { logger } from "../log/logger";
import { databaseUrl, type Database } from "./client";

const CHANNEL = "faircopy_drafts";
const RECONNECT_MS = 500;

/** Tells every instance, on commit, that something about a draft has changed. What changed is not sent. */
export async function announce(db: Database, draftId: string): Promise<void> {
  await db.$executeRaw`SELECT pg_notify(${CHANNEL}, ${draftId})`;
}

/** One connection listens for all the streams of a process, for as long as there are any. */
class DraftEvents {
  private readonly watchers = new Map<string, Set<() => void>>();
  private client: pg.Client | undefined;

  watch(draftId: string, onChange: () => void): () => void {
    const ofDraft = this.watchers.get(draftId) ?? new Set();
    this.watchers.set(draftId, ofDraft.add(onChange));
    this.listen();
    return () => {
      if (ofDraft.delete(onChange) && ofDraft.size === 0) this.watchers.delete(draftId);
      if (this.watchers.size === 0) this.hangUp();
    };
  }

  private listen(): void {
    if (this.client || this.watchers.size === 0) return;
    const client = new pg.Client({
      connectionString: databaseUrl(),
      connectionTimeoutMillis: 5000,
      keepAlive: true,
    });
    this.client = client;
    const reconnect = (): void => {
      if (this.client !== client) return;
      logger.warn("The connection for live updates is down; trying again");
      this.hangUp();
      setTimeout(() => this.listen(), RECONNECT_MS);
    };
    client.on("error", reconnect);
    client.on("notification", ({ payload = "" }) =>
      this.watchers.get(payload)?.forEach((onChange) => onChange()),
    );
    client
      .connect()
      .then(() => client.query(`LISTEN ${CHANNEL}`))
      // Anything may have happened while nobody listened.
      .then(() => this.watchers.forEach((ofDraft) => ofDraft.forEach((onChange) => onChange())), reconnect);
  }

  private hangUp(): void {
    void this.client?.end();
    this.client = undefined;
  }
}

export const draftEvents = new DraftEvents();
