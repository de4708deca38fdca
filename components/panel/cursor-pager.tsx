import { useTranslations } from "next-intl";
import type { ReactNode } from "react";

interface Props {
  readonly previous: string | null;
  readonly next: string | null;
  /** Replaces the words of the link back. */
  readonly backLabel?: string;
}

export function CursorPager({ previous, next, backLabel }: Props): ReactNode {
  const t = useTranslations("panel.queue");
  return (
    (previous ?? next) && (
      <nav aria-label={t("paging")} className="mt-6 flex gap-4">
        {previous && (
          <a href={previous} rel="prev" className="button button-secondary">
            {backLabel ?? t("previousPage")}
          </a>
        )}
        {next && (
          <a href={next} rel="next" className="button button-secondary ml-auto">
            {t("nextPage")}
          </a>
        )}
      </nav>
    )
  );
}
