import { json } from "@/app/_http/refusals";
import { route } from "@/app/_http/route";
import { toPublicCall } from "@/lib/domain/calls/call";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

export const GET = route<{ slug: string }>(async ({ params: { slug }, actor }) =>
  map(await dispatch({ type: "getCall", slug }, actor), ({ call, status }) =>
    json({ ...toPublicCall(call), status }),
  ),
);
