import { z } from "zod";
import { endpoint } from "@/app/_http/endpoint";
import { noContent } from "@/app/_http/refusals";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

export const POST = endpoint(
  {
    summary: "Declare a conflict of interest",
    who: "staff",
    body: z.strictObject({ reason: z.string().default("") }),
    replies: { 204: null },
  },
  async ({ params, body, actor }) =>
    map(await dispatch({ type: "declareConflict", reviewId: params.id, ...body }, actor), noContent),
);
