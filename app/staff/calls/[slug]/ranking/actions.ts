"use server";

import { getTranslations } from "next-intl/server";
import { currentStaff, textIn } from "@/app/_http/browser";
import { settled } from "@/app/_http/form-state";
import type { FormState } from "@/components/ui/action-form";
import { dispatch } from "@/lib/use-cases/dispatch";

export async function decidePicked(_previous: FormState, form: FormData): Promise<FormState> {
  const pressed = textIn(form, "outcome");
  const outcome = pressed.startsWith("awarded") ? "awarded" : "declined";
  const verdicts = form.getAll("picked").map((picked) => {
    const [applicationId = "", revision] = typeof picked === "string" ? picked.split(" ") : [];
    return {
      applicationId,
      outcome,
      revision: Number(revision),
      amount: textIn(form, `amount.${applicationId}`),
    } as const;
  });
  const result = await dispatch(
    { type: "decideMany", slug: textIn(form, "slug"), verdicts, overBudget: pressed === "awardedOverBudget" },
    await currentStaff(),
  );
  const t = await getTranslations("panel.ranking");
  return settled(result, form, { notice: t("decided", { outcome, count: verdicts.length }) });
}

export async function release(_previous: FormState, form: FormData): Promise<FormState> {
  const asOf = new Date(Number(form.get("asOf")) || 0);
  return settled(
    await dispatch({ type: "releaseDecisions", slug: textIn(form, "slug"), asOf }, await currentStaff()),
    form,
  );
}
