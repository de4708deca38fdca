import { useTranslations } from "next-intl";
import type { ReactNode } from "react";

/** Text that was taken out or put in. Most screen readers pass over del and ins in silence, hence the words. */
export function Changed({
  change,
  children,
}: {
  readonly change: "removed" | "added";
  readonly children: string;
}): ReactNode {
  const t = useTranslations("history");
  return change === "removed" ? (
    <del className="mr-1 bg-error-pale">
      <span className="sr-only">{t("takenOut")} </span>
      {children}
    </del>
  ) : (
    <ins className="bg-accent-pale no-underline">
      <span className="sr-only">{t("putIn")} </span>
      {children}
    </ins>
  );
}
