import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { currentActor, type PageProps } from "@/app/_http/browser";
import { refusePage } from "@/app/_http/refuse-page";
import { ActionForm } from "@/components/ui/action-form";
import { Main, PageHeading } from "@/components/ui/page-frame";
import { MIN_PASSWORD_LENGTH } from "@/lib/auth/passwords";
import { dispatch } from "@/lib/use-cases/dispatch";
import { resetPassword } from "../../actions";
import { titled } from "../../staff-page";

export const generateMetadata = titled("staff.reset.title");

export default async function ResetPage({ params }: PageProps<{ token: string }>): Promise<ReactNode> {
  const t = await getTranslations("staff");
  const { token } = await params;
  const reset = await dispatch({ type: "getPasswordReset", token }, await currentActor());
  if (!reset.ok) return refusePage("invitation_unknown");
  const hint = t("fields.passwordHint", { min: MIN_PASSWORD_LENGTH });
  return (
    <Main>
      <PageHeading lead={t("reset.lead", { email: reset.value.email })}>{t("reset.title")}</PageHeading>
      <ActionForm
        action={resetPassword}
        hidden={{ token }}
        fields={[
          { name: "password", type: "password", autoComplete: "new-password", label: t("reset.label"), hint },
        ]}
        button={t("reset.button")}
      />
    </Main>
  );
}
