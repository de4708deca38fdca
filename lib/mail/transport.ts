import { mkdir, writeFile } from "node:fs/promises";
import path from "node:path";
import { createTransport } from "nodemailer";
import type { Settings } from "../config/settings";
import type { Mail } from "../db/generated/client";
import { translate as t } from "../i18n/catalogue";

export type Send = (mail: Mail, funder: string) => Promise<void>;

const TIMEOUTS = { connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 30_000 };

/** Sends over SMTP, or without `SMTP_URL` writes each mail to a file and says so. */
export function createSender({
  smtpUrl,
  mailFrom,
  appUrl,
  dataDir,
}: Pick<Settings, "smtpUrl" | "mailFrom" | "appUrl" | "dataDir">): Send {
  const { hostname } = new URL(appUrl);
  const domain = /[a-z]$/i.test(hostname) ? hostname : "localhost";
  const compose = ({ id, recipient, subject, body }: Mail, funder: string): object => ({
    from: mailFrom ?? { name: funder, address: `faircopy@${domain}` },
    // As an object, so that the address is never read as a list.
    to: { name: "", address: recipient },
    subject,
    text: `${body}\n\n-- \n${funder}\n`,
    // The same on every attempt, which lets a mailbox drop a repeat.
    messageId: `<${id}@${domain}>`,
    headers: { "Auto-Submitted": "auto-generated" },
  });

  if (smtpUrl) {
    const smtp = createTransport({ url: smtpUrl, ...TIMEOUTS });
    return async (mail, funder) => void (await smtp.sendMail(compose(mail, funder)));
  }
  const composer = createTransport({ streamTransport: true, buffer: true });
  return async (mail, funder) => {
    const file = path.join(
      dataDir,
      "mail",
      `${mail.queuedAt.toISOString().replaceAll(":", "")}-${mail.kind}-${mail.id.slice(0, 8)}.eml`,
    );
    await mkdir(path.dirname(file), { recursive: true, mode: 0o700 });
    await writeFile(file, (await composer.sendMail(compose(mail, funder))).message, { mode: 0o600 });
    console.log(t("cli.mailWritten", { recipient: mail.recipient, file }));
  };
}
