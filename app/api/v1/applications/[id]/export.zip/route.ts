import { download } from "@/app/_http/download";
import { endpoint } from "@/app/_http/endpoint";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

export const GET = endpoint(
  {
    summary: "Download every revision as a PDF, with its files",
    who: "staff",
    replies: { 200: "application/zip" },
  },
  async ({ params, actor }) =>
    map(await dispatch({ type: "exportApplication", applicationId: params.id }, actor), download),
);
