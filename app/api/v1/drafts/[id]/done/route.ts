import { endpoint } from "@/app/_http/endpoint";
import { noContent } from "@/app/_http/refusals";
import * as sent from "@/app/api/v1/_schemas/requests";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

export const PUT = endpoint(
  { summary: "Mark your part as done, or not", who: "editor", body: sent.doneMark, replies: { 204: null } },
  async ({ params, body, actor }) =>
    map(await dispatch({ type: "markDone", draftId: params.id, ...body }, actor), noContent),
);
