import { endpoint } from "@/app/_http/endpoint";
import { noContent } from "@/app/_http/refusals";
import * as panelSent from "@/app/api/v1/_schemas/panel-requests";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

export const POST = endpoint(
  {
    summary: "Return an application for changes",
    who: "admin",
    body: panelSent.changeRequest,
    replies: { 204: null },
  },
  async ({ params, body, actor }) =>
    map(await dispatch({ type: "returnApplication", applicationId: params.id, ...body }, actor), noContent),
);

export const DELETE = endpoint(
  { summary: "Stop waiting for changes", who: "admin", replies: { 204: null } },
  async ({ params, actor }) =>
    map(await dispatch({ type: "recallRequest", applicationId: params.id }, actor), noContent),
);
