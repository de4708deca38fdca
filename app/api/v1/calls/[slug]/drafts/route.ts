import { z } from "zod";
import { endpoint } from "@/app/_http/endpoint";
import { json } from "@/app/_http/refusals";
import * as given from "@/app/api/v1/_schemas/replies";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

export const POST = endpoint(
  {
    // Answers sent here would be dropped, so they are refused.
    summary: "Start a draft",
    who: "anyone",
    body: z.strictObject({}),
    replies: { 201: given.newDraft },
  },
  async ({ params, actor }) =>
    map(await dispatch({ type: "startDraft", slug: params.slug }, actor), (made) => json(made, 201)),
);
