import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { App } from "../../e2e/support/app";
import { until } from "../load/until";
import { SmtpServer } from "../smtp-server";
import { FAULTS } from "./faults";
import { Ledger } from "./ledger";
import { rehearse } from "./rehearse";

/** A mail that a killed worker had in hand waits for its job to expire, which takes minutes. */
export async function expectReceipts({ ledger, smtp, sql }, { patient }) {
  await until(
    "every receipt has arrived",
    async () => {
      const waiting = patient
        ? []
        : await sql(
            "SELECT subject FROM unsent_mail m JOIN pgboss.job j ON j.id = m.job_id WHERE j.state = 'active'",
          );
      const subjects = [...smtp.received, ...waiting].map(({ subject }) => subject).join();
      return ledger.references.every((reference) => subjects.includes(reference));
    },
    400,
  );
  const distinct = new Set(smtp.received.map(({ subject }) => subject)).size;
  console.log(
    `Receipts: ${distinct} of ${ledger.submits} delivered, ${smtp.received.length - distinct} twice`,
  );
}

async function expectLedgerToNoticeLoss({ ledger, sql }) {
  const [id] = Array.from(ledger.drafts).find(([, { reference }]) => !reference);
  await sql("UPDATE drafts SET answers = answers #- '{transactions,0}' WHERE id = $1", [id]);
  assert.deepEqual(await ledger.discrepancies(sql), [`draft ${id}: a save is lost or doubled`]);
}

/** Each fault in turn, on one installation with the embedded database. */
export async function drillOneMachine({ short, load, isWanted }) {
  const disk = mkdtempSync(path.join(tmpdir(), "faircopy-drill-"));
  const hasOwnDisk =
    spawnSync("mount", ["-t", "tmpfs", "-o", "size=500m", "faircopy-drill", disk]).status === 0;
  const smtp = await SmtpServer.start();
  let app;
  try {
    app = await App.create({
      DATA_DIR: path.join(disk, "data"),
      SMTP_URL: smtp.url,
      RATE_LIMIT_FACTOR: "100",
    });
    const site = {
      app,
      smtp,
      disk,
      url: app.url,
      ledger: new Ledger(),
      sql: (...statement) => app.sql(...statement),
    };
    for (const fault of FAULTS.filter(isWanted)) {
      if (fault.needsOwnDisk && !hasOwnDisk)
        console.log(`${fault.name}: SKIPPED, since only root may mount a file system`);
      else await rehearse(fault, site, load);
    }
    await expectReceipts(site, { patient: !short });
    await expectLedgerToNoticeLoss(site);
  } catch (error) {
    console.error(
      app?.run.stderr
        .split("\n")
        .filter((line) => !line.includes('"msg":"Answered"'))
        .slice(-10)
        .join("\n"),
    );
    throw error;
  } finally {
    await app?.destroy();
    await smtp.stop();
    if (hasOwnDisk) spawnSync("umount", ["--lazy", disk]);
    rmSync(disk, { recursive: true, force: true });
  }
}
