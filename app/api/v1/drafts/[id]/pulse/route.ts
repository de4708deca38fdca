import { endpoint } from "@/app/_http/endpoint";
import { json } from "@/app/_http/refusals";
import { withShortcut } from "@/app/_http/shortcuts";
import * as given from "@/app/api/v1/_schemas/replies";
import * as sent from "@/app/api/v1/_schemas/requests";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

const read = endpoint(
  {
    summary: "Read a draft's version, and who is in it",
    who: "link",
    query: sent.askingTab,
    replies: { 200: given.pulse },
  },
  async ({ params, query, actor }) =>
    map(await dispatch({ type: "getPulse", draftId: params.id, ...query }, actor), (found) => json(found)),
);

export const GET = withShortcut("GET", "/pulse", read);
