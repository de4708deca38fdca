"use server";

import { redirect } from "next/navigation";
import { currentActor, textIn } from "@/app/_http/browser";
import { dispatch } from "@/lib/use-cases/dispatch";

export async function restore(form: FormData): Promise<void> {
  const draftId = textIn(form, "draftId");
  const result = await dispatch(
    { type: "restoreEntry", draftId, entryId: textIn(form, "entryId") },
    await currentActor(),
  );
  const notice = result.ok
    ? "restored"
    : result.errors[0]?.code === "too_many_rows"
      ? "too_many_rows"
      : "failed";
  redirect(`/drafts/${encodeURIComponent(draftId)}/history?notice=${notice}`);
}
