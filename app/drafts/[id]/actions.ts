"use server";

import { redirect } from "next/navigation";
import { currentActor, textIn } from "@/app/_http/browser";
import type { SubmitOutcome } from "@/components/draft/use-submission";
import { dispatch } from "@/lib/use-cases/dispatch";

export async function submit(_previous: SubmitOutcome, form: FormData): Promise<SubmitOutcome> {
  const actor = await currentActor();
  const draftId = textIn(form, "draftId");
  const result = await dispatch(
    { type: "submitDraft", draftId, version: Number(textIn(form, "version")) },
    actor,
  );
  if (!result.ok) await dispatch({ type: "markChecked", draftId }, actor);
  // The form's own code loads the receipt afresh, so that going back cannot revive an editable copy.
  else if (!form.has("scripted")) redirect(`/applications/${result.value.id}`);
  return result;
}
