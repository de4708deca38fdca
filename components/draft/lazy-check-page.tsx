import { useTranslations } from "next-intl";
import { lazy, type ReactNode } from "react";
import { PageHeading } from "@/components/ui/page-frame";
import type { CheckPage } from "./check-page";

/** The network is down, or a new build has replaced the code. What is unsent survives a reload. */
function NotLoaded(): ReactNode {
  const t = useTranslations("check");
  return (
    <>
      <PageHeading lead={t("notLoaded")}>{t("title")}</PageHeading>
      <button type="button" className="button" onClick={() => location.reload()}>
        {t("loadAgain")}
      </button>
    </>
  );
}

/** Fetched on first use, to keep form pages within their JavaScript budget. Submitting needs the network anyway. */
export const LazyCheckPage = lazy<typeof CheckPage>(() =>
  import("./check-page").then(
    (loaded) => ({ default: loaded.CheckPage }),
    () => ({ default: NotLoaded }),
  ),
);
