import { z } from "zod";
import { endpoint } from "@/app/_http/endpoint";
import { json } from "@/app/_http/refusals";
import * as panelSent from "@/app/api/v1/_schemas/panel-requests";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

export const POST = endpoint(
  {
    summary: "Decide several applications, all or none",
    who: "admin",
    body: panelSent.decisions,
    replies: { 201: z.object({ decided: z.int() }) },
  },
  async ({ params, body, actor }) =>
    map(
      await dispatch(
        { type: "decideMany", slug: params.slug, verdicts: body.decisions, overBudget: body.overBudget },
        actor,
      ),
      (made) => json(made, 201),
    ),
);
