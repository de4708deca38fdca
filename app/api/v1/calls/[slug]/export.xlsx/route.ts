import { download } from "@/app/_http/download";
import { endpoint } from "@/app/_http/endpoint";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";
import { XLSX_TYPE } from "@/lib/exports/xlsx";

export const GET = endpoint(
  { summary: "Export a call as a workbook", who: "staff", replies: { 200: XLSX_TYPE } },
  async ({ params, actor }) =>
    map(await dispatch({ type: "exportCall", slug: params.slug, format: "xlsx" }, actor), download),
);
