import { endpoint } from "@/app/_http/endpoint";
import { json } from "@/app/_http/refusals";
import * as panelGiven from "@/app/api/v1/_schemas/panel-replies";
import * as panelSent from "@/app/api/v1/_schemas/panel-requests";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

export const GET = endpoint(
  {
    summary: "Read the audit log, newest first",
    who: "admin",
    query: panelSent.audit,
    replies: { 200: panelGiven.audit },
  },
  async ({ query, actor }) =>
    map(await dispatch({ type: "getAuditLog", ...query, slug: query.call }, actor), (found) => json(found)),
);
