"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Main, PageHeading } from "@/components/ui/page-frame";

export default function ErrorPage(): ReactNode {
  const t = useTranslations("refusals.failed");
  return (
    <Main>
      <title>{t("title")}</title>
      <PageHeading lead={t("advice")}>{t("title")}</PageHeading>
      <button type="button" className="button" onClick={() => location.reload()}>
        {t("retry")}
      </button>
    </Main>
  );
}
