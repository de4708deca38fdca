import { z } from "zod";
import { endpoint } from "@/app/_http/endpoint";
import { json } from "@/app/_http/refusals";
import * as panelSent from "@/app/api/v1/_schemas/panel-requests";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

export const POST = endpoint(
  {
    summary: "Spread reviewers evenly over a call's applications",
    who: "admin",
    body: panelSent.spread,
    replies: { 200: z.object({ assigned: z.int(), short: z.int() }) },
  },
  async ({ params, body, actor }) =>
    map(await dispatch({ type: "spreadReviewers", slug: params.slug, ...body }, actor), (found) =>
      json(found),
    ),
);
