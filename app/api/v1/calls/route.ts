import { readJson } from "@/app/_http/read-body";
import { json } from "@/app/_http/refusals";
import { route } from "@/app/_http/route";
import { toPublicCall } from "@/lib/domain/calls/call";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";
import { asTyped, newCall } from "./new-call";

export const POST = route(async ({ request, actor }) => {
  const body = await readJson(request, newCall);
  if (!body.ok) return body;
  const created = await dispatch({ type: "createCall", ...asTyped(body.value), open: true }, actor);
  return map(created, (call) => json({ ...toPublicCall(call), status: "open" }, 201));
});
