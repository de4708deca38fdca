import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { refusePage } from "@/app/_http/refuse-page";
import { ActionForm } from "@/components/ui/action-form";
import { PageHeading } from "@/components/ui/page-frame";
import { dispatch } from "@/lib/use-cases/dispatch";
import { signedIn, StaffPage, titled } from "../staff-page";
import { saveFunder } from "./actions";

export const generateMetadata = titled("staff.sections.funder");

export default async function FunderPage(): Promise<ReactNode> {
  const t = await getTranslations("admin");
  const actor = await signedIn("/staff/funder");
  if (actor.staff.role !== "admin") return refusePage("forbidden");
  const result = await dispatch({ type: "getFunder" }, actor);
  const funder = result.ok ? result.value : undefined;
  const removeLogo = {
    name: "removeLogo",
    type: "checkbox",
    label: t("funder.currentLogo"),
    options: [{ value: "yes", label: t("funder.removeLogo") }],
  } as const;
  return (
    <StaffPage section="funder">
      <PageHeading lead={t("funder.lead")}>{t("funder.title")}</PageHeading>
      <ActionForm
        action={saveFunder}
        fields={[
          { name: "name", label: t("funder.name"), initial: funder?.name, autoComplete: "organization" },
          { name: "logo", type: "file", label: t("funder.logo"), hint: t("funder.logoHint") },
          ...(funder?.logoUrl ? [removeLogo] : []),
          {
            name: "givingPrefix",
            heading: t("funder.giving"),
            label: t("funder.givingPrefix"),
            hint: t("funder.givingPrefixHint"),
            initial: funder?.givingPrefix,
          },
          {
            name: "identifier",
            label: t("funder.identifier"),
            hint: t("funder.identifierHint"),
            initial: funder?.identifier,
          },
        ]}
        button={t("save")}
      />
    </StaffPage>
  );
}
