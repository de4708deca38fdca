import { DraftApi } from "./draft-api";
import type { Unsent } from "./outbox";
import { randomId } from "./random-id";
import { readUnsent, storedKeys, webLocks, writeUnsent } from "./unsent-store";

async function send(key: string): Promise<Unsent | undefined> {
  const found = readUnsent(key);
  if (!found) return undefined;
  const api = new DraftApi(key.split(":")[2] ?? "");
  const sealed = found.open.length > 0 ? [{ clientId: randomId(), sequence: 1, changes: found.open }] : [];
  let unsent: Unsent = { ...found, batches: [...found.batches, ...sealed], open: [] };
  writeUnsent(key, unsent);
  for (const batch of unsent.batches) {
    if ((await api.save(batch)).kind !== "ok") break;
    unsent = { ...unsent, batches: unsent.batches.slice(1) };
    writeUnsent(key, unsent);
  }
  return unsent;
}

/** Sends what closed tabs left under `prefix`, from a page that has no form. Gives what is still unsent, by key. */
export async function sendLeftovers(prefix: string): Promise<Map<string, Unsent>> {
  const remaining = new Map<string, Unsent>();
  const locks = webLocks();
  for (const key of storedKeys(prefix)) {
    // A key whose lock is taken belongs to a living tab, which sends it itself.
    const unsent = await (locks
      ? locks.request(key, { ifAvailable: true }, (lock) => (lock ? send(key) : readUnsent(key)))
      : send(key));
    if (unsent) remaining.set(key, unsent);
  }
  return remaining;
}
