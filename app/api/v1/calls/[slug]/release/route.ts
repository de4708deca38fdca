import { z } from "zod";
import { endpoint } from "@/app/_http/endpoint";
import { json } from "@/app/_http/refusals";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

export const POST = endpoint(
  {
    summary: "Release a call's decisions, and mail them",
    who: "admin",
    body: z.strictObject({}),
    replies: { 200: z.object({ released: z.int(), remaining: z.int() }) },
  },
  async ({ params, actor }) =>
    map(await dispatch({ type: "releaseDecisions", slug: params.slug }, actor), (found) => json(found)),
);
