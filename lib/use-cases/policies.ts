import { isAnonymous, type Actor, type Staff } from "../auth/actor";
import { fail, ok, type Err, type Result } from "../validation/result";
import type { Context } from "./use-case";

/** Someone unknown is asked to identify themselves; someone known is told `code`. */
export function refuse(actor: Actor, code: "forbidden" | "not_found"): Err {
  return fail(isAnonymous(actor) ? "unauthenticated" : code);
}

export function anyone(): Result<null> {
  return ok(null);
}

export function operator(_input: unknown, { actor }: Context): Result<null> {
  return actor.operator ? ok(null) : refuse(actor, "forbidden");
}

export function staff(_input: unknown, { actor }: Context): Result<Staff> {
  return actor.staff ? ok(actor.staff) : refuse(actor, "forbidden");
}
