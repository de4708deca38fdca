import { once } from "node:events";
import { connect } from "node:net";
import { createInterface } from "node:readline";
import { createTransport } from "nodemailer";
import { expect, onTestFinished, test } from "vitest";
import { SmtpServer } from "./smtp-server";

const DIALOGUE = ["HELO app", "MAIL FROM:<app@example.org>", "RCPT TO:<sample@example.org>", "DATA"];

// The drill kills the app at any moment, and an error that escapes here would end the drill.
test.for(["end", "resetAndDestroy"])(
  "a mail that is cut short (%s) is dropped, and the next one arrives",
  async (cut) => {
    const smtp = await SmtpServer.start();
    onTestFinished(() => smtp.stop());
    const socket = connect(smtp.port, "127.0.0.1");
    const replies = createInterface(socket);
    await once(replies, "line");
    for (const line of DIALOGUE) {
      socket.write(`${line}\r\n`);
      await once(replies, "line");
    }
    socket.write("Subject: Half\r\n\r\nOf a", () => socket[cut]());
    await once(socket, "close");

    await createTransport(smtp.url).sendMail({
      from: "app@example.org",
      to: "sample@example.org",
      subject: "Whole",
    });
    expect(smtp.received.map(({ subject }) => subject)).toEqual(["Whole"]);
  },
);
