import { z } from "zod";
import { readJson } from "@/app/_http/read-body";
import { json } from "@/app/_http/refusals";
import { route } from "@/app/_http/route";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

export const POST = route<{ slug: string }>(async ({ request, params: { slug }, actor }) => {
  // Answers sent here would be dropped, so they are refused.
  const body = await readJson(request, z.strictObject({}));
  if (!body.ok) return body;
  return map(await dispatch({ type: "startDraft", slug }, actor), (draft) => json(draft, 201));
});
