import { json } from "@/app/_http/refusals";
import { route } from "@/app/_http/route";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

export const POST = route<{ id: string; entryId: string }>(async ({ params: { id, entryId }, actor }) =>
  map(await dispatch({ type: "restoreEntry", draftId: id, entryId }, actor), (restored) => json(restored)),
);
