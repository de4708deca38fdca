import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { describeEdit } from "@/lib/i18n/describe-edit";
import type { History } from "@/lib/use-cases/history/get-history";
import { EditView } from "./edit-view";

/** What has changed since the owner last saw the check page. */
export function UnseenChanges({
  draftId,
  history,
}: {
  readonly draftId: string;
  readonly history: History;
}): ReactNode {
  const t = useTranslations();
  return (
    <ul className="mt-3 divide-y divide-line border-t border-line" data-testid="unseen-changes">
      {history.items.toReversed().map((item) => {
        const edit = describeEdit(item, t);
        return (
          <li key={item.id} className="py-3 last:pb-0">
            <p className="font-semibold">{edit.headline}</p>
            <EditView edit={edit} />
          </li>
        );
      })}
      {history.nextCursor && (
        <li className="pt-3">
          <a href={`/drafts/${draftId}/history`}>{t("history.more")}</a>
        </li>
      )}
    </ul>
  );
}
