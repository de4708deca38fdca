import { endpoint } from "@/app/_http/endpoint";
import { json } from "@/app/_http/refusals";
import { found, person } from "@/app/api/v1/_schemas/privacy";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

export const POST = endpoint(
  { summary: "List what is held of one person", who: "admin", body: person, replies: { 200: found } },
  async ({ body, actor }) =>
    map(await dispatch({ type: "findPerson", ...body }, actor), (held) => json(held)),
);
