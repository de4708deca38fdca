import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { PersonalData } from "@/components/staff/personal-data";
import { PageHeading } from "@/components/ui/page-frame";
import { admin } from "@/lib/use-cases/policies";
import { refuseStaff, signedIn, StaffPage, titled } from "../staff-page";
import { findOrErase } from "./actions";

export const generateMetadata = titled("privacy.title");

export default async function PrivacyPage(): Promise<ReactNode> {
  const t = await getTranslations("privacy");
  const allowed = admin(null, { actor: await signedIn("/staff/privacy") });
  if (!allowed.ok) return refuseStaff(allowed);
  return (
    <StaffPage section="privacy">
      <PageHeading lead={t("lead")}>{t("title")}</PageHeading>
      <PersonalData action={findOrErase} />
    </StaffPage>
  );
}
