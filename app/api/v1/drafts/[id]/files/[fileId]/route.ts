import { download } from "@/app/_http/download";
import { endpoint } from "@/app/_http/endpoint";
import { noContent } from "@/app/_http/refusals";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

export const GET = endpoint(
  { summary: "Download a draft's file", who: "link", replies: { 200: "*/*" } },
  async ({ params: { id, fileId }, actor }) =>
    map(await dispatch({ type: "getDraftFile", draftId: id, fileId }, actor), download),
);

export const DELETE = endpoint(
  { summary: "Remove a file from a draft", who: "editor", replies: { 204: null } },
  async ({ params: { id, fileId }, actor }) =>
    map(await dispatch({ type: "removeFile", draftId: id, fileId }, actor), noContent),
);
