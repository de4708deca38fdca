"use server";

import { headers } from "next/headers";
import { redirect } from "next/navigation";
import { currentActor, textIn } from "@/app/_http/browser";
import type { FormState } from "@/components/ui/action-form";
import * as sessions from "@/lib/auth/staff-sessions";
import { dispatch } from "@/lib/use-cases/dispatch";

export async function signIn(_previous: FormState, form: FormData): Promise<FormState> {
  const email = textIn(form, "email");
  const result = await sessions.signIn(email, textIn(form, "password"), await headers());
  if (!result.ok) return { errors: result.errors, values: { email } };
  // Only ever a staff page, so that a crafted address cannot send someone to another site.
  redirect(/^\/staff(?:\/[\w-]+)*$/.exec(textIn(form, "next"))?.[0] ?? "/staff");
}

export async function signOut(): Promise<void> {
  await sessions.signOut(await headers());
  redirect("/staff/sign-in");
}

export async function join(previous: FormState, form: FormData): Promise<FormState> {
  const values = { name: textIn(form, "name"), email: textIn(form, "email") };
  const secrets = { token: textIn(form, "token"), password: textIn(form, "password") };
  const result = await dispatch({ type: "acceptInvitation", ...values, ...secrets }, await currentActor());
  return result.ok ? signIn(previous, form) : { errors: result.errors, values };
}
