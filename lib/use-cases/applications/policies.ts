import type { Application as ApplicationRow } from "../../db/generated/client";
import { isUuid } from "../../db/ids";
import { ok, type Result } from "../../validation/result";
import { holder } from "../drafts/policies";
import { refuse } from "../policies";
import type { Context } from "../use-case";

export interface OfApplication {
  readonly applicationId: string;
}

/** To anyone else, an editor of its draft included, the application does not exist. */
export async function ownerOrStaff(
  { applicationId }: OfApplication,
  context: Context,
): Promise<Result<ApplicationRow>> {
  const { db, actor } = context;
  const application = isUuid(applicationId)
    ? await db.application.findUnique({ where: { id: applicationId } })
    : null;
  if (application && (actor.staff || (await holder("owner")(application, context)).ok))
    return ok(application);
  return refuse(actor, "not_found");
}
