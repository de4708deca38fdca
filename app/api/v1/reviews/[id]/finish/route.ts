import { endpoint } from "@/app/_http/endpoint";
import { noContent } from "@/app/_http/refusals";
import * as panelSent from "@/app/api/v1/_schemas/panel-requests";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

export const POST = endpoint(
  { summary: "Finish your review", who: "staff", body: panelSent.finish, replies: { 204: null } },
  async ({ params, body, actor }) =>
    map(await dispatch({ type: "finishReview", reviewId: params.id, ...body }, actor), noContent),
);

export const DELETE = endpoint(
  { summary: "Reopen your review", who: "staff", replies: { 204: null } },
  async ({ params, actor }) =>
    map(await dispatch({ type: "reopenReview", reviewId: params.id }, actor), noContent),
);
