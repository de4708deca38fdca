import { endpoint } from "@/app/_http/endpoint";
import { json } from "@/app/_http/refusals";
import * as panelGiven from "@/app/api/v1/_schemas/panel-replies";
import * as panelSent from "@/app/api/v1/_schemas/panel-requests";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

export const GET = endpoint(
  {
    summary: "Search, filter and sort a call's applications",
    who: "staff",
    query: panelSent.queue,
    replies: { 200: panelGiven.queue },
  },
  async ({ params, query, actor }) =>
    map(await dispatch({ type: "listApplications", slug: params.slug, ...query }, actor), (found) =>
      json(found),
    ),
);
