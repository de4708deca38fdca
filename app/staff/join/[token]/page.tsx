import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { currentActor, type PageProps } from "@/app/_http/browser";
import { refusePage } from "@/app/_http/refuse-page";
import { ActionForm } from "@/components/ui/action-form";
import { Main, PageHeading } from "@/components/ui/page-frame";
import { MIN_PASSWORD_LENGTH } from "@/lib/auth/passwords";
import { dispatch } from "@/lib/use-cases/dispatch";
import { join } from "../../actions";
import { titled } from "../../staff-page";

export const generateMetadata = titled("staff.join.button");

export default async function JoinPage({ params }: PageProps<{ token: string }>): Promise<ReactNode> {
  const t = await getTranslations("staff");
  const { token } = await params;
  const invitation = await dispatch({ type: "getInvitation", token }, await currentActor());
  if (!invitation.ok) return refusePage("invitation_unknown");
  const { role, email } = invitation.value;
  return (
    <Main>
      <PageHeading lead={t("join.lead")}>{t("join.title", { role })}</PageHeading>
      <ActionForm
        action={join}
        hidden={{ token }}
        fields={[
          { name: "name", autoComplete: "name", label: t("fields.name") },
          {
            name: "email",
            type: "email",
            autoComplete: "username",
            label: t("fields.email"),
            initial: email ?? "",
            readOnly: email !== null,
          },
          {
            name: "password",
            type: "password",
            autoComplete: "new-password",
            label: t("fields.password"),
            hint: t("fields.passwordHint", { min: MIN_PASSWORD_LENGTH }),
          },
        ]}
        button={t("join.button")}
      />
    </Main>
  );
}
