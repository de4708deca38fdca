import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { queryOf, type PageProps } from "@/app/_http/browser";
import { ActionForm } from "@/components/ui/action-form";
import { Main, PageHeading } from "@/components/ui/page-frame";
import { signInWithCode } from "../../actions";
import { titled } from "../../staff-page";

export const generateMetadata = titled("staff.code.title");

export default async function CodePage({ searchParams }: PageProps): Promise<ReactNode> {
  const t = await getTranslations("staff");
  const next = (await queryOf(searchParams)).get("next") ?? "";
  return (
    <Main>
      <PageHeading lead={t("code.lead")}>{t("code.title")}</PageHeading>
      <ActionForm
        action={signInWithCode}
        hidden={{ next }}
        fields={[{ name: "code", label: t("code.label"), autoComplete: "one-time-code", short: true }]}
        button={t("signIn.button")}
      />
      <p className="mt-8">
        <a href="/staff/sign-in">{t("code.startAgain")}</a>
      </p>
    </Main>
  );
}
