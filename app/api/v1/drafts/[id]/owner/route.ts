import { endpoint } from "@/app/_http/endpoint";
import { noContent } from "@/app/_http/refusals";
import * as sent from "@/app/api/v1/_schemas/requests";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

export const PUT = endpoint(
  { summary: "Hand a draft over", who: "owner", body: sent.newOwner, replies: { 204: null } },
  async ({ params, body, actor }) =>
    map(await dispatch({ type: "handOver", draftId: params.id, ...body }, actor), noContent),
);
