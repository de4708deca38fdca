import { translate } from "../i18n/catalogue";
import type { Database } from "./client";

export const THE_FUNDER = { id: 1 };

export async function funderName(db: Database): Promise<string> {
  return (
    (await db.funder.findUnique({ where: THE_FUNDER, select: { name: true } }))?.name ??
    translate("common.product")
  );
}
