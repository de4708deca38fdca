import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { ActionForm } from "@/components/ui/action-form";
import { Main, PageHeading } from "@/components/ui/page-frame";
import { requestReset } from "../actions";
import { titled } from "../staff-page";

export const generateMetadata = titled("staff.forgot.title");

export default async function ForgotPage(): Promise<ReactNode> {
  const t = await getTranslations("staff");
  return (
    <Main>
      <PageHeading lead={t("forgot.lead")}>{t("forgot.title")}</PageHeading>
      <ActionForm
        action={requestReset}
        fields={[{ name: "email", type: "email", autoComplete: "username", label: t("fields.email") }]}
        button={t("forgot.button")}
      />
    </Main>
  );
}
