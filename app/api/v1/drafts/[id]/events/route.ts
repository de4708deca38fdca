import { eventStream } from "@/app/_http/event-stream";
import { readQuery } from "@/app/_http/read-body";
import { route } from "@/app/_http/route";
import { askingTab } from "@/app/api/v1/schemas";
import { draftEvents } from "@/lib/db/draft-events";
import { dispatch, type Reply } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

export const GET = route<{ id: string }>(async ({ request, params, actor }) => {
  const query = readQuery(request, askingTab);
  if (!query.ok) return query;
  // Asked anew for every event, so that a stream never outlives the access behind it.
  const read = (): Promise<Reply<"getPulse">> =>
    dispatch({ type: "getPulse", draftId: params.id, ...query.value }, actor);
  return map(await read(), () => eventStream(read, (onChange) => draftEvents.watch(params.id, onChange)));
});
