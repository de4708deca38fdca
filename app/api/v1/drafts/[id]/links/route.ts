import { endpoint } from "@/app/_http/endpoint";
import { json } from "@/app/_http/refusals";
import * as given from "@/app/api/v1/_schemas/replies";
import * as sent from "@/app/api/v1/_schemas/requests";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

export const GET = endpoint(
  { summary: "List a draft's links", who: "owner", replies: { 200: given.links } },
  async ({ params, actor }) =>
    map(await dispatch({ type: "listLinks", draftId: params.id }, actor), ({ items }) => json({ items })),
);

export const POST = endpoint(
  { summary: "Make a link to a draft", who: "owner", body: sent.newLink, replies: { 201: given.newLink } },
  async ({ params, body, actor }) =>
    map(await dispatch({ type: "createLink", draftId: params.id, ...body }, actor), (made) =>
      json(made, 201),
    ),
);
