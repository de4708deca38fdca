import { readJson } from "@/app/_http/read-body";
import { json, noContent, withMessages } from "@/app/_http/refusals";
import { route } from "@/app/_http/route";
import { batch } from "@/app/api/v1/schemas";
import { toPublicCall } from "@/lib/domain/calls/call";
import { errorsOnPages } from "@/lib/domain/draft/progress";
import { valueAt } from "@/lib/domain/draft/paths";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

export const GET = route<{ id: string }>(async ({ params, actor }) =>
  map(await dispatch({ type: "getDraft", draftId: params.id }, actor), (draft) =>
    json({
      ...draft,
      call: toPublicCall(draft.call),
      // A submitted draft passed; a later day or a changed call cannot fault it.
      errors: draft.submitted ? [] : withMessages(errorsOnPages(draft, draft, draft.access.pages)),
      conflicts: draft.conflicts.map((conflict) => ({
        ...conflict,
        stored: valueAt(draft.answers, conflict.path),
      })),
    }),
  ),
);

export const PATCH = route<{ id: string }>(async ({ request, params, actor }) => {
  const body = await readJson(request, batch);
  if (!body.ok) return body;
  return map(await dispatch({ type: "saveDraft", draftId: params.id, ...body.value }, actor), (saved) =>
    json(saved),
  );
});

export const DELETE = route<{ id: string }>(async ({ params, actor }) =>
  map(await dispatch({ type: "deleteDraft", draftId: params.id }, actor), noContent),
);
