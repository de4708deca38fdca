import { noContent } from "@/app/_http/refusals";
import { route } from "@/app/_http/route";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

export const POST = route<{ id: string }>(async ({ params, actor }) =>
  map(await dispatch({ type: "markChecked", draftId: params.id }, actor), noContent),
);
