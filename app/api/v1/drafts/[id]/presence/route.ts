import { readJson } from "@/app/_http/read-body";
import { noContent } from "@/app/_http/refusals";
import { route } from "@/app/_http/route";
import { presence } from "@/app/api/v1/schemas";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

export const PUT = route<{ id: string }>(async ({ request, params, actor }) => {
  const body = await readJson(request, presence);
  if (!body.ok) return body;
  return map(await dispatch({ type: "reportPresence", draftId: params.id, ...body.value }, actor), noContent);
});
