import { endpoint } from "@/app/_http/endpoint";
import { noContent } from "@/app/_http/refusals";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

export const POST = endpoint(
  { summary: "Make the form show its errors from now on", who: "editor", replies: { 204: null } },
  async ({ params, actor }) =>
    map(await dispatch({ type: "markChecked", draftId: params.id }, actor), noContent),
);
