import { endpoint } from "@/app/_http/endpoint";
import { json, noContent } from "@/app/_http/refusals";
import * as given from "@/app/api/v1/_schemas/replies";
import * as sent from "@/app/api/v1/_schemas/requests";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

export const GET = endpoint(
  {
    summary: "Read the thread between applicant and staff",
    who: "ownerOrStaff",
    replies: { 200: given.postings },
  },
  async ({ params, actor }) =>
    map(await dispatch({ type: "getThread", applicationId: params.id }, actor), (items) => json({ items })),
);

export const POST = endpoint(
  { summary: "Write to the thread", who: "ownerOrStaff", body: sent.posting, replies: { 204: null } },
  async ({ params, body, actor }) =>
    map(await dispatch({ type: "sendMessage", applicationId: params.id, ...body }, actor), noContent),
);
