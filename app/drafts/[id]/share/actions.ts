"use server";

import { refresh } from "next/cache";
import { redirect } from "next/navigation";
import { currentActor, textIn } from "@/app/_http/browser";
import { parseShape } from "@/app/_http/read-body";
import { newLink } from "@/app/api/v1/schemas";
import type { LinkFormState } from "@/components/sharing/link-form";
import { dispatch } from "@/lib/use-cases/dispatch";

const draftUrl = (form: FormData): string => `/drafts/${encodeURIComponent(textIn(form, "draftId"))}`;

export async function createLink(_previous: LinkFormState, form: FormData): Promise<LinkFormState> {
  const role = textIn(form, "role");
  const forColleague = {
    label: textIn(form, "label"),
    pages: form.getAll("pages"),
    expiresInDays: Number(textIn(form, "days")),
  };
  const typed = parseShape(newLink, role === "owner" ? { role } : { role, ...forColleague });
  if (!typed.ok) return { errors: typed.errors };
  const created = await dispatch(
    { type: "createLink", draftId: textIn(form, "draftId"), ...typed.value },
    await currentActor(),
  );
  if (!created.ok) return { errors: created.errors, typed: typed.value };
  refresh();
  return { errors: [], created: { url: created.value.url, label: typed.value.label } };
}

export async function revokeLink(form: FormData): Promise<void> {
  const message = {
    type: "revokeLink",
    draftId: textIn(form, "draftId"),
    linkId: textIn(form, "linkId"),
  } as const;
  const { ok } = await dispatch(message, await currentActor());
  redirect(`${draftUrl(form)}/share?notice=${ok ? "revoked" : "failed"}`);
}

export async function handOver(form: FormData): Promise<void> {
  const message = {
    type: "handOver",
    draftId: textIn(form, "draftId"),
    memberId: textIn(form, "memberId"),
  } as const;
  const { ok } = await dispatch(message, await currentActor());
  redirect(ok ? draftUrl(form) : `${draftUrl(form)}/share?notice=failed`);
}

export async function deleteDraft(form: FormData): Promise<void> {
  const { ok } = await dispatch(
    { type: "deleteDraft", draftId: textIn(form, "draftId") },
    await currentActor(),
  );
  // The draft's own page says why it could not be deleted.
  redirect(ok ? "/?notice=deleted" : draftUrl(form));
}
