import { endpoint } from "@/app/_http/endpoint";
import { json } from "@/app/_http/refusals";
import { undone } from "@/app/api/v1/_schemas/statements";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

export const DELETE = endpoint(
  {
    summary: "Undo an import, but for rows that have been edited since",
    who: "editor",
    replies: { 200: undone },
  },
  async ({ params: { id, importId }, actor }) =>
    map(await dispatch({ type: "undoStatementImport", draftId: id, importId }, actor), (outcome) =>
      json(outcome),
    ),
);
