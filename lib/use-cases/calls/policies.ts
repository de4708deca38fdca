import { findCall, lockCall, type CallRow } from "../../db/calls";
import { fail, ok, type Result } from "../../validation/result";
import { admin } from "../policies";
import type { Context } from "../use-case";

export interface OfCall {
  readonly slug: string;
}

export async function adminOfCall({ slug }: OfCall, context: Context): Promise<Result<CallRow>> {
  const allowed = admin(null, context);
  if (!allowed.ok) return allowed;
  const call = await findCall(context.db, slug);
  return call ? ok(call) : fail("not_found");
}

/** For edits. With `revision`, an edit that was made on an outdated page is refused, and overwrites nobody's. */
export async function adminWithLock(
  { slug, revision }: OfCall & { readonly revision?: number },
  context: Context,
): Promise<Result<CallRow>> {
  const allowed = admin(null, context);
  if (!allowed.ok) return allowed;
  const call = await lockCall(context.db, slug);
  if (!call) return fail("not_found");
  return revision === undefined || revision === call.revision
    ? ok(call)
    : fail("edited_meanwhile", { revision: call.revision });
}
