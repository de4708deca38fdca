import { endpoint } from "@/app/_http/endpoint";
import { json, withMessages } from "@/app/_http/refusals";
import { saveInOrder } from "@/app/_http/save-in-order";
import * as panelGiven from "@/app/api/v1/_schemas/panel-replies";
import * as given from "@/app/api/v1/_schemas/replies";
import * as sent from "@/app/api/v1/_schemas/requests";
import { checkReview } from "@/lib/domain/review/review";
import { dispatch } from "@/lib/use-cases/dispatch";
import { errorsOf, map } from "@/lib/validation/result";

export const GET = endpoint(
  { summary: "Read your score sheet", who: "staff", replies: { 200: panelGiven.sheet } },
  async ({ params, actor }) =>
    map(await dispatch({ type: "getSheet", reviewId: params.id }, actor), (sheet) =>
      json({ ...sheet, errors: withMessages(errorsOf(checkReview(sheet, sheet.rubric))) }),
    ),
);

export const PATCH = endpoint(
  {
    summary: "Save changes to your score sheet, as to a draft",
    who: "staff",
    body: sent.save,
    replies: { 200: given.saved },
  },
  async ({ params, body, actor }) =>
    map(
      await saveInOrder(body, (batch) =>
        dispatch({ type: "saveSheet", reviewId: params.id, ...batch }, actor),
      ),
      (saved) => json(saved),
    ),
);
