import { endpoint } from "@/app/_http/endpoint";
import { eventStream } from "@/app/_http/event-stream";
import * as sent from "@/app/api/v1/_schemas/requests";
import { draftEvents } from "@/lib/db/draft-events";
import { dispatch, type Reply } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

export const GET = endpoint(
  {
    summary: "Follow the pulse as server-sent events",
    who: "link",
    query: sent.askingTab,
    replies: { 200: "text/event-stream" },
  },
  async ({ params, query, actor }) => {
    // Asked anew for every event but a save, so that a stream never outlives the access behind it.
    const read = (): Promise<Reply<"getPulse">> =>
      dispatch({ type: "getPulse", draftId: params.id, ...query }, actor);
    return map(await read(), () =>
      eventStream(read, (onChange) =>
        draftEvents.watch(params.id, ({ from, version }) => {
          if (from && from === query.clientId) return;
          onChange(
            version === undefined
              ? undefined
              : (pulse) => ({ ...pulse, version: Math.max(version, pulse.version) }),
          );
        }),
      ),
    );
  },
);
