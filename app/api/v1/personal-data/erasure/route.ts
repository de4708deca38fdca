import { endpoint } from "@/app/_http/endpoint";
import { json } from "@/app/_http/refusals";
import { erased, person } from "@/app/api/v1/_schemas/privacy";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

export const POST = endpoint(
  {
    summary: "Erase all that is held of one person, for good",
    who: "admin",
    body: person,
    replies: { 200: erased },
  },
  async ({ body, actor }) =>
    map(await dispatch({ type: "erasePerson", ...body }, actor), (outcome) => json(outcome)),
);
