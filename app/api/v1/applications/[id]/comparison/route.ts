import { endpoint } from "@/app/_http/endpoint";
import { json } from "@/app/_http/refusals";
import * as panelGiven from "@/app/api/v1/_schemas/panel-replies";
import * as panelSent from "@/app/api/v1/_schemas/panel-requests";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

export const GET = endpoint(
  {
    summary: "Compare two revisions",
    who: "staff",
    query: panelSent.comparison,
    replies: { 200: panelGiven.comparison },
  },
  async ({ params, query, actor }) =>
    map(await dispatch({ type: "compareRevisions", applicationId: params.id, ...query }, actor), (found) =>
      json(found),
    ),
);
