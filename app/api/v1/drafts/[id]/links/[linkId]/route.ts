import { endpoint } from "@/app/_http/endpoint";
import { noContent } from "@/app/_http/refusals";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

export const DELETE = endpoint(
  { summary: "Revoke a link", who: "owner", replies: { 204: null } },
  async ({ params, actor }) =>
    map(await dispatch({ type: "revokeLink", draftId: params.id, linkId: params.linkId }, actor), noContent),
);
