import { readQuery } from "@/app/_http/read-body";
import { json } from "@/app/_http/refusals";
import { route } from "@/app/_http/route";
import { askingTab } from "@/app/api/v1/schemas";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

export const GET = route<{ id: string }>(async ({ request, params, actor }) => {
  const query = readQuery(request, askingTab);
  if (!query.ok) return query;
  return map(await dispatch({ type: "getPulse", draftId: params.id, ...query.value }, actor), (pulse) =>
    json(pulse),
  );
});
