import { readJson } from "@/app/_http/read-body";
import { json, statusOf } from "@/app/_http/refusals";
import { route } from "@/app/_http/route";
import { submission } from "@/app/api/v1/schemas";
import { arrivalOf } from "@/lib/auth/arrival";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

export const POST = route<{ id: string }>(async ({ request, params, actor }) => {
  const body = await readJson(request, submission);
  if (!body.ok) return body;
  const result = await dispatch(
    { type: "submitDraft", draftId: params.id, ...body.value, arrivedAt: arrivalOf(request.headers) },
    actor,
  );
  if (!result.ok && statusOf(result.errors) === 422)
    await dispatch({ type: "noteFailedSubmit", draftId: params.id }, actor);
  return map(result, ({ id, reference, repeated }) => json({ id, reference }, repeated ? 200 : 201));
});
