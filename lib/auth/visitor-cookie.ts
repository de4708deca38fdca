import { settings } from "../config/settings";

export const VISITOR_COOKIE = "faircopy_visitor";

const LONGEST_THAT_BROWSERS_ALLOW = 400 * 24 * 60 * 60;

interface CookieOptions {
  readonly httpOnly: true;
  readonly sameSite: "lax";
  readonly secure: boolean;
  readonly path: string;
  readonly maxAge: number;
}

export function visitorCookieOptions(): CookieOptions {
  const secure = settings().appUrl.startsWith("https:");
  return { httpOnly: true, sameSite: "lax", secure, path: "/", maxAge: LONGEST_THAT_BROWSERS_ALLOW };
}

export function visitorTokenIn(headers: Headers): string | undefined {
  return new RegExp(`(?:^|;\\s*)${VISITOR_COOKIE}=([0-9a-f]{48})(?:;|$)`).exec(
    headers.get("cookie") ?? "",
  )?.[1];
}
