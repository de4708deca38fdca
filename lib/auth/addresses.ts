import { z } from "zod";
import { fail, ok, type Result } from "../validation/result";

export const tidyAddress = (typed: string): string => typed.trim().toLowerCase();

/** An address to sign in with or send mail to. Stricter than the form's rule: better-auth takes only what zod does. */
export function mailAddress(typed: string): Result<string> {
  const address = tidyAddress(typed);
  return z.email().max(254).safeParse(address).success ? ok(address) : fail("email_invalid", {}, "email");
}
