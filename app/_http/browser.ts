import { cookies, headers } from "next/headers";
import { cache } from "react";
import type { Actor } from "@/lib/auth/actor";
import { identifyBrowser } from "@/lib/auth/identify";
import { hashToken, newToken } from "@/lib/auth/tokens";
import { VISITOR_COOKIE, visitorCookieOptions, visitorTokenIn } from "@/lib/auth/visitor-cookie";

/** Who is asking, in a page or server action. */
export const currentActor = cache(async (): Promise<Actor> => identifyBrowser(await headers()));

/** As `currentActor`, but gives the browser a guest cookie, or renews it. For server actions. */
export async function currentVisitor(): Promise<Actor> {
  const token = visitorTokenIn(await headers()) ?? newToken();
  (await cookies()).set(VISITOR_COOKIE, token, visitorCookieOptions());
  return { ...(await currentActor()), visitorHash: hashToken(token) };
}

export type SearchParams = Promise<Record<string, string | string[] | undefined>>;

export interface PageProps<Params = object> {
  readonly params: Promise<Params>;
  readonly searchParams: SearchParams;
}

export async function queryOf(searchParams: SearchParams): Promise<URLSearchParams> {
  return new URLSearchParams(
    Object.entries(await searchParams).map(([name, value]) => [name, String(value)]),
  );
}

/** A form field as text. A missing field, or a file, is empty. */
export function textIn(form: FormData, name: string): string {
  const value = form.get(name);
  return typeof value === "string" ? value : "";
}
