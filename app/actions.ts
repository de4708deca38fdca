"use server";

import { refresh } from "next/cache";
import { redirect } from "next/navigation";
import { dispatch } from "@/lib/use-cases/dispatch";
import { currentActor, currentVisitor, textIn } from "./_http/browser";

export async function startDraft(form: FormData): Promise<void> {
  const message = {
    type: "startDraft",
    slug: textIn(form, "slug"),
    onlyIfFirst: !form.has("another"),
  } as const;
  const started = await dispatch(message, await currentVisitor());
  redirect(started.ok ? `/drafts/${started.value.id}` : `/?notice=${started.errors[0]?.code}`);
}

export async function keepDraft(form: FormData): Promise<void> {
  await dispatch({ type: "keepDraft", draftId: textIn(form, "draftId") }, await currentActor());
  refresh();
}
