import { takeTurn } from "../../db/locks";
import type { StaffRole } from "../../domain/access";
import { storable } from "../../domain/text";
import { fail, ok, type Result } from "../../validation/result";
import { admin } from "../policies";
import { command } from "../use-case";

interface Input {
  readonly userId: string;
  readonly role?: StaffRole;
  readonly disabled?: boolean;
}

/** Both take effect with the person's next request, for their API tokens too. */
export const changeStaff = command({
  allow: admin,
  async run({ role, disabled, ...input }: Input, { db }): Promise<Result<null>> {
    const userId = storable(input.userId);
    // Or two admins could remove each other at the same moment.
    await takeTurn(db, "staff");
    const { count } = await db.user.updateMany({ where: { id: userId }, data: { role, disabled } });
    if (count === 0) return fail("not_found");
    if ((await db.user.count({ where: { role: "admin", disabled: false } })) === 0) return fail("last_admin");
    if (disabled) {
      await db.session.deleteMany({ where: { userId } });
      await db.passwordReset.deleteMany({ where: { userId } });
    }
    return ok(null);
  },
});
