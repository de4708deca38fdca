import { z } from "zod";
import { endpoint } from "@/app/_http/endpoint";
import { json } from "@/app/_http/refusals";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

export const POST = endpoint(
  {
    summary: "Put back what a history entry replaced",
    who: "owner",
    replies: { 200: z.object({ version: z.int() }) },
  },
  async ({ params, actor }) =>
    map(
      await dispatch({ type: "restoreEntry", draftId: params.id, entryId: params.entryId }, actor),
      (restored) => json(restored),
    ),
);
