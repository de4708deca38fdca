import { getTranslations } from "next-intl/server";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { currentActor, queryOf, type PageProps } from "@/app/_http/browser";
import { ActionForm } from "@/components/ui/action-form";
import { Main, PageHeading } from "@/components/ui/page-frame";
import { signIn } from "../actions";
import { titled } from "../staff-page";

export const generateMetadata = titled("staff.signIn.title");

export default async function SignInPage({ searchParams }: PageProps): Promise<ReactNode> {
  const t = await getTranslations("staff");
  if ((await currentActor()).staff) redirect("/staff");
  return (
    <Main>
      <PageHeading lead={t("signIn.lead")}>{t("signIn.title")}</PageHeading>
      <ActionForm
        action={signIn}
        hidden={{ next: (await queryOf(searchParams)).get("next") ?? "" }}
        fields={[
          { name: "email", type: "email", autoComplete: "username", label: t("fields.email") },
          {
            name: "password",
            type: "password",
            autoComplete: "current-password",
            label: t("fields.password"),
          },
        ]}
        button={t("signIn.button")}
      />
      <p className="mt-8">
        <a href="/staff/forgot">{t("signIn.forgot")}</a>
      </p>
    </Main>
  );
}
