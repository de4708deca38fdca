"use server";

import { currentActor, textIn } from "@/app/_http/browser";
import { settled } from "@/app/_http/form-state";
import type { FormState } from "@/components/ui/action-form";
import { dispatch } from "@/lib/use-cases/dispatch";

export async function settleMail(_previous: FormState, form: FormData): Promise<FormState> {
  return settled(
    await dispatch(
      { type: "settleMail", mailId: textIn(form, "mailId"), retry: form.has("retry") },
      await currentActor(),
    ),
    form,
  );
}
