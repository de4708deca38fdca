import assert from "node:assert/strict";
import { Crowd } from "./crowd";

// Three waits of the pool, one behind the other. Without them a request would hang for as long as the fault lasts.
const PROMPT_MS = 10_000;

/** Causes one fault under load, checks the ledger, and prints a line. `expected` are the refusals that it may cause. */
export async function rehearse({ name, cause, expected }, site, { people, submits }) {
  const { ledger } = site;
  const [saved, submitted] = [ledger.saves, ledger.submits];
  const crowd = new Crowd(site.url, ledger, people);
  let backAfterMs;
  try {
    await crowd.submitsMore(submits);
    await cause(site, crowd);
    const ended = performance.now();
    await crowd.submitsMore(1);
    backAfterMs = performance.now() - ended;
    await crowd.submitsMore(submits);
  } finally {
    await crowd.stop();
  }

  const discrepancies = await ledger.discrepancies(site.sql);
  const refusals = Object.entries(crowd.refused).map(
    ([status, count]) => `${count} × ${Number(status) || "no connection"}`,
  );
  const seconds = (ms) => `${(ms / 1000).toFixed(1)} s`;
  console.log(
    `${name}: ${ledger.saves - saved} saves and ${ledger.submits - submitted} submits acknowledged, ${discrepancies.length} discrepancies; ` +
      (refusals.length > 0
        ? `refused ${refusals.join(", ")}, the slowest in ${seconds(crowd.slowestRefusalMs)}; submits again after ${seconds(backAfterMs)}`
        : "nothing refused"),
  );
  assert.deepEqual([...crowd.failures, ...discrepancies], []);
  assert.deepEqual(
    Object.keys(crowd.refused).filter((status) => !expected.includes(Number(status))),
    [],
    "refusals of another kind",
  );
  assert.ok(crowd.slowestRefusalMs < PROMPT_MS, "a request hung");
}
