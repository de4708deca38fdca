import { record } from "../../db/audit";
import { eraseAddress, eraseDrafts } from "../../db/erasure";
import { translate } from "../../i18n/catalogue";
import { ok, type Result } from "../../validation/result";
import { command } from "../use-case";
import { adminOfPerson, type OfPerson } from "./policies";

export const erasePerson = command({
  allow: adminOfPerson,
  async run(_input: OfPerson, context, { email, holdings }): Promise<Result<{ erased: number }>> {
    await eraseDrafts(
      context,
      holdings.map(({ draftId }) => draftId),
      "request",
    );
    if (email) await eraseAddress(context.db, email, translate("people.someone"));
    await record(context, { action: "personErased", detail: { count: holdings.length } });
    return ok({ erased: holdings.length });
  },
});
