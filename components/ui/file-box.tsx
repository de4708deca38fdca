import { useTranslations } from "next-intl";
import type { ComponentProps, ReactNode } from "react";

/** A file input lies unseen over the whole box, and takes clicks and drops. Its own words would be the browser's, in any language. */
export function FileBox(attributes: ComponentProps<"input">): ReactNode {
  const t = useTranslations("files");
  return (
    <div className="drop-zone file-box">
      <input {...attributes} type="file" />
      <span aria-hidden className="button button-secondary">
        {t("choose")}
      </span>
      <span aria-hidden>{t("drop")}</span>
    </div>
  );
}
