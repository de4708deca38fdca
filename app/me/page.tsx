import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { currentActor, queryOf, type PageProps } from "@/app/_http/browser";
import { ActionButton } from "@/components/ui/action-button";
import { ActionForm } from "@/components/ui/action-form";
import { Main, PageHeading } from "@/components/ui/page-frame";
import { requestCode, signOut, verifyCode } from "./actions";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("me"))("title") };
}

export default async function ApplicantPage({ searchParams }: PageProps): Promise<ReactNode> {
  const t = await getTranslations("me");
  const { applicant } = await currentActor();
  if (applicant) {
    return (
      <Main>
        <PageHeading lead={t("verifiedLead", { email: applicant.email })}>{t("verifiedTitle")}</PageHeading>
        <ActionButton action={signOut} label={t("signOut")} className="button button-secondary" />
      </Main>
    );
  }
  if ((await queryOf(searchParams)).get("step") === "code") {
    return (
      <Main>
        <PageHeading lead={t("codeLead")}>{t("codeTitle")}</PageHeading>
        <ActionForm
          key="code"
          action={verifyCode}
          fields={[{ name: "code", label: t("code"), autoComplete: "one-time-code", short: true }]}
          button={t("verify")}
        />
        <p className="mt-8">
          <a href="/me">{t("again")}</a>
        </p>
      </Main>
    );
  }
  return (
    <Main>
      <PageHeading lead={t("lead")}>{t("title")}</PageHeading>
      <ActionForm
        key="email"
        action={requestCode}
        fields={[{ name: "email", type: "email", label: t("email"), autoComplete: "email" }]}
        button={t("send")}
      />
    </Main>
  );
}
