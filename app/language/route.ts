import { NextResponse } from "next/server";
import { readText } from "@/app/_http/read-body";
import { route } from "@/app/_http/route";
import { LANGUAGE_COOKIE, languageNamed } from "@/lib/i18n/languages";
import { dispatch } from "@/lib/use-cases/dispatch";
import { fail, ok } from "@/lib/validation/result";

const YEAR = 365 * 24 * 60 * 60;

/** The switch in the header posts here, and is sent back to the page that it stood on. */
export const POST = route(async ({ request, actor }) => {
  const body = await readText(request);
  const form = new URLSearchParams(body.ok ? body.value : "");
  const language = languageNamed(form.get("language"));
  if (!language) return fail("language_unknown");
  await dispatch({ type: "chooseLanguage", language }, actor);

  const from = URL.parse(form.get("back") ?? "", request.url);
  // A path that began with two slashes would name another site.
  const back = from ? from.pathname.replace(/^\/+/, "/") + from.search : "/";
  const response = new NextResponse(null, { status: 303, headers: { Location: back } });
  response.cookies.set(LANGUAGE_COOKIE, language, {
    path: "/",
    maxAge: YEAR,
    sameSite: "lax",
    httpOnly: true,
  });
  return ok(response);
});
