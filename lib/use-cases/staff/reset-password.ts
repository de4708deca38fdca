import { hashPassword } from "better-auth/crypto";
import { acceptablePassword } from "../../auth/passwords";
import { fail, ok, type Result } from "../../validation/result";
import { at } from "../../validation/validator";
import { command } from "../use-case";
import { mayReset, type WithToken } from "./policies";

/** Signs the person out everywhere. TOTP stays on, so that their mailbox alone does not open the account. */
export const resetPassword = command({
  allow: mayReset,
  async run(
    input: WithToken & { readonly password: string },
    { db },
    { id: userId, email },
  ): Promise<Result<{ email: string }>> {
    const password = at("password", acceptablePassword(input.password));
    if (!password.ok) return password;
    const spent = await db.passwordReset.deleteMany({ where: { userId } });
    if (spent.count === 0) return fail("invitation_unknown");
    await db.account.updateMany({
      where: { userId, providerId: "credential" },
      data: { password: await hashPassword(password.value) },
    });
    await db.session.deleteMany({ where: { userId } });
    return ok({ email });
  },
});
