import { endpoint } from "@/app/_http/endpoint";
import { json } from "@/app/_http/refusals";
import * as given from "@/app/api/v1/_schemas/replies";
import * as sent from "@/app/api/v1/_schemas/requests";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

export const GET = endpoint(
  {
    summary: "List who changed what, newest first",
    who: "owner",
    query: sent.paging,
    replies: { 200: given.history },
  },
  async ({ params, query, actor }) =>
    map(
      await dispatch({ type: "getHistory", draftId: params.id, ...query }, actor),
      ({ items, nextCursor }) => json({ items, nextCursor }),
    ),
);
