import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { isDecided, type State, type Status } from "@/lib/domain/application/lifecycle";
import type { ListedApplication } from "@/lib/use-cases/queue/listed-application";

const TAGS: Record<Status, string> = {
  submitted: "tag",
  returned: "tag tag-warning",
  withdrawn: "tag",
  awarded: "tag tag-accent",
  declined: "tag tag-error",
};

export function StateTag({ status, released }: State): ReactNode {
  const t = useTranslations("panel");
  return (
    <span className={TAGS[status]}>
      {isDecided(status) && !released
        ? t("private", { status: t(`statuses.${status}`) })
        : t(`statuses.${status}`)}
    </span>
  );
}

/** What an admin should look into. */
export function Warnings({ panel }: Pick<ListedApplication, "panel">): ReactNode {
  const t = useTranslations("panel.flags");
  return (["disagreement", "needsReviewer", "awaitsReply"] as const).map(
    (flag) =>
      panel?.[flag] && (
        <span key={flag} className="tag tag-warning">
          {t(flag)}
        </span>
      ),
  );
}

export function Mean({ value }: { readonly value: number | null | undefined }): ReactNode {
  const format = useFormatter();
  return typeof value === "number"
    ? format.number(value, { minimumFractionDigits: 2, maximumFractionDigits: 2 })
    : "–";
}
