import { readJson } from "@/app/_http/read-body";
import { json } from "@/app/_http/refusals";
import { route } from "@/app/_http/route";
import { newLink } from "@/app/api/v1/schemas";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

export const GET = route<{ id: string }>(async ({ params, actor }) =>
  map(await dispatch({ type: "listLinks", draftId: params.id }, actor), ({ items }) => json({ items })),
);

export const POST = route<{ id: string }>(async ({ request, params, actor }) => {
  const body = await readJson(request, newLink);
  if (!body.ok) return body;
  return map(await dispatch({ type: "createLink", draftId: params.id, ...body.value }, actor), (link) =>
    json(link, 201),
  );
});
