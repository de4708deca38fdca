import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { EditView } from "@/components/sharing/edit-view";
import type { DescribedEdit } from "@/lib/i18n/describe-edit";

export interface Unseen {
  readonly edits: readonly DescribedEdit[];
  readonly more: boolean;
}

/** What has changed since the owner last saw the check page. */
export function UnseenChanges({ draftId, edits, more }: Unseen & { readonly draftId: string }): ReactNode {
  const t = useTranslations("history");
  return (
    <ul className="mt-3 divide-y divide-line border-t border-line" data-testid="unseen-changes">
      {edits.map((edit, index) => (
        <li key={index} className="py-3 last:pb-0">
          <p className="font-semibold">{edit.headline}</p>
          <EditView edit={edit} />
        </li>
      ))}
      {more && (
        <li className="pt-3">
          <a href={`/drafts/${draftId}/history`}>{t("more")}</a>
        </li>
      )}
    </ul>
  );
}
