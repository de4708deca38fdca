import { download } from "@/app/_http/download";
import { endpoint } from "@/app/_http/endpoint";
import * as panelSent from "@/app/api/v1/_schemas/panel-requests";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

export const GET = endpoint(
  { summary: "Export one table of a call", who: "staff", query: panelSent.csv, replies: { 200: "text/csv" } },
  async ({ params, query, actor }) =>
    map(await dispatch({ type: "exportCall", slug: params.slug, format: "csv", ...query }, actor), download),
);
