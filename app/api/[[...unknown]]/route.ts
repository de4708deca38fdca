import { refusal } from "@/app/_http/refusals";
import { fail } from "@/lib/validation/result";

function notFound(): Response {
  return refusal(fail("not_found").errors);
}

export { notFound as DELETE, notFound as GET, notFound as PATCH, notFound as POST, notFound as PUT };
