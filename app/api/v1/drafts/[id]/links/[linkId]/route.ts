import { noContent } from "@/app/_http/refusals";
import { route } from "@/app/_http/route";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

export const DELETE = route<{ id: string; linkId: string }>(async ({ params: { id, linkId }, actor }) =>
  map(await dispatch({ type: "revokeLink", draftId: id, linkId }, actor), noContent),
);
