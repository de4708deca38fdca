import { z } from "zod";
import { endpoint } from "@/app/_http/endpoint";
import { noContent } from "@/app/_http/refusals";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

export const PUT = endpoint(
  {
    summary: "Assign a reviewer",
    who: "admin",
    body: z.strictObject({ liftConflict: z.boolean().optional() }),
    replies: { 204: null },
  },
  async ({ params, body, actor }) =>
    map(
      await dispatch(
        { type: "assignReviewer", applicationId: params.id, reviewerId: params.reviewerId, ...body },
        actor,
      ),
      noContent,
    ),
);

export const DELETE = endpoint(
  { summary: "Take a reviewer off an application", who: "admin", replies: { 204: null } },
  async ({ params, actor }) =>
    map(
      await dispatch(
        { type: "unassignReviewer", applicationId: params.id, reviewerId: params.reviewerId },
        actor,
      ),
      noContent,
    ),
);
