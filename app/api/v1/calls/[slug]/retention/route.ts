import { endpoint } from "@/app/_http/endpoint";
import { json } from "@/app/_http/refusals";
import { newRetention, retention } from "@/app/api/v1/_schemas/privacy";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

export const GET = endpoint(
  { summary: "Read how long a call's data is kept", who: "admin", replies: { 200: retention } },
  async ({ params, actor }) =>
    map(await dispatch({ type: "manageCall", slug: params.slug }, actor), (call) => json(call.retention)),
);

export const PUT = endpoint(
  {
    summary: "Set how long a call's data is kept",
    who: "admin",
    body: newRetention,
    replies: { 200: retention },
  },
  async ({ params, body: { idleDraftDays, applicationDays, confirmed }, actor }) => {
    const typed = {
      idleDraftDays: String(idleDraftDays ?? ""),
      applicationDays: String(applicationDays ?? ""),
    };
    return map(
      await dispatch({ type: "setRetention", slug: params.slug, retention: typed, confirmed }, actor),
      (set) => json(set),
    );
  },
);
