import { useTranslations } from "next-intl";
import type { ReactNode } from "react";

export function BackLink({ href }: { readonly href: string }): ReactNode {
  const t = useTranslations("common");
  return (
    <p className="mb-6 text-base">
      <span aria-hidden>‹ </span>
      <a href={href}>{t("toDraft")}</a>
    </p>
  );
}
