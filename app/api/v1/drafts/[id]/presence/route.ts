import { endpoint } from "@/app/_http/endpoint";
import { noContent } from "@/app/_http/refusals";
import { withShortcut } from "@/app/_http/shortcuts";
import * as sent from "@/app/api/v1/_schemas/requests";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

const report = endpoint(
  { summary: "Say where this tab is", who: "link", body: sent.presence, replies: { 204: null } },
  async ({ params, body, actor }) =>
    map(await dispatch({ type: "reportPresence", draftId: params.id, ...body }, actor), noContent),
);

export const PUT = withShortcut("PUT", "/presence", report);
