import { z } from "zod";
import { download } from "@/app/_http/download";
import { endpoint } from "@/app/_http/endpoint";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

export const GET = endpoint(
  {
    summary: "Export a call's released awards as 360Giving JSON",
    who: "admin",
    replies: { 200: z.object({ grants: z.array(z.looseObject({ id: z.string() })) }) },
  },
  async ({ params, actor }) =>
    map(await dispatch({ type: "exportAwards", slug: params.slug }, actor), download),
);
