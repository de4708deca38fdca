import { betterAuth } from "better-auth";
import { prismaAdapter } from "better-auth/adapters/prisma";
import { isAPIError } from "better-auth/api";
import { getSessionCookie } from "better-auth/cookies";
import { nextCookies } from "better-auth/next-js";
import { settings } from "../config/settings";
import { database } from "../db/client";
import { STAFF_ROLES } from "../domain/access";
import { storable } from "../domain/text";
import { fail, ok, type Result } from "../validation/result";
import type { Staff } from "./actor";
import { MAX_PASSWORD_LENGTH } from "./passwords";
import { newToken } from "./tokens";

const COOKIE_PREFIX = "faircopy";

// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- better-auth infers its API from the options
function configure(secret: string) {
  return betterAuth({
    secret,
    baseURL: settings().appUrl,
    database: prismaAdapter(database(), { provider: "postgresql" }),
    emailAndPassword: { enabled: true, disableSignUp: true, maxPasswordLength: MAX_PASSWORD_LENGTH },
    user: { additionalFields: { role: { type: "string", input: false } } },
    advanced: { cookiePrefix: COOKIE_PREFIX },
    telemetry: { enabled: false },
    logger: { level: "error" },
    plugins: [nextCookies()],
  });
}

let configured: ReturnType<typeof configure> | undefined;

async function auth(): Promise<ReturnType<typeof configure>> {
  if (configured) return configured;
  const name = "staff-sessions";
  await database().secret.createMany({ data: { name, value: newToken() }, skipDuplicates: true });
  const { value } = await database().secret.findUniqueOrThrow({ where: { name } });
  return (configured ??= configure(value));
}

export async function signedInStaff(headers: Headers): Promise<Staff | undefined> {
  if (!getSessionCookie(headers, { cookiePrefix: COOKIE_PREFIX })) return undefined;
  const session = await (await auth()).api.getSession({ headers });
  const role = STAFF_ROLES.find((each) => each === session?.user.role);
  return session && role ? { id: session.user.id, name: session.user.name, role } : undefined;
}

/** Sets the session cookie, so it runs in a server action. */
export async function signIn(email: string, password: string, headers: Headers): Promise<Result<null>> {
  try {
    await (await auth()).api.signInEmail({ body: { email: storable(email.trim()), password }, headers });
    return ok(null);
  } catch (error) {
    if (isAPIError(error) && error.statusCode < 500) return fail("sign_in_failed", {}, "email");
    throw error;
  }
}

export async function signOut(headers: Headers): Promise<void> {
  await (await auth()).api.signOut({ headers });
}
