import { readParts } from "../../db/applications";
import type { Application } from "../../domain/application/application";
import { ok, type Result } from "../../validation/result";
import { query } from "../use-case";
import { ownerOrStaff, type OfApplication } from "./policies";

export interface StoredApplication extends Application {
  readonly id: string;
  readonly reference: string;
  readonly status: string;
  readonly revision: number;
  readonly currency: string;
  readonly submittedAt: string;
}

/** From the strict tables. */
export const getApplication = query({
  allow: ownerOrStaff,
  async run(_input: OfApplication, { db }, row): Promise<Result<StoredApplication>> {
    const { id, reference, status, revision, currency } = row;
    const submittedAt = row.submittedAt.toISOString();
    return ok({ id, reference, status, revision, currency, submittedAt, ...(await readParts(db, id)) });
  },
});
