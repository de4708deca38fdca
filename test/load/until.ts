import { setTimeout as sleep } from "node:timers/promises";

/** Waits for a condition. The time limit is there to end a hang, and measures nothing. */
export async function until(what, condition, seconds = 90) {
  for (const deadline = Date.now() + seconds * 1000; Date.now() < deadline; await sleep(50)) {
    const outcome = await condition();
    if (outcome) return outcome;
  }
  throw new Error(`Waited in vain until ${what}`);
}
