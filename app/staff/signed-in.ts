import { redirect } from "next/navigation";
import { currentActor } from "@/app/_http/browser";
import type { Actor, Staff } from "@/lib/auth/actor";

/** Sends anyone else to sign in, and back to `page` afterwards. The use cases still decide what staff may see. */
export async function signedIn(page: string): Promise<Actor & { readonly staff: Staff }> {
  const { staff } = await currentActor();
  return staff
    ? { staff }
    : redirect(`/staff/sign-in${page === "/staff" ? "" : `?next=${encodeURIComponent(page)}`}`);
}
