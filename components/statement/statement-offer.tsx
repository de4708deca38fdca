import { useTranslations } from "next-intl";
import { useState, type DragEvent, type ReactNode } from "react";
import type { StatementImport } from "./statement-import";

/** All that the finances page loads of the import. The rest is fetched when someone starts one. */
export function StatementOffer(): ReactNode {
  const t = useTranslations("statement");
  const [opened, setOpened] = useState<{ Import?: typeof StatementImport; file?: File }>();
  const open = (file?: File): void =>
    void import("./statement-import").then(
      (loaded) => setOpened({ Import: loaded.StatementImport, file }),
      () => setOpened({}),
    );
  const onDrop = (event: DragEvent): void => {
    event.preventDefault();
    open(event.dataTransfer.files[0]);
  };
  if (opened?.Import) return <opened.Import dropped={opened.file} />;
  return (
    <div className="drop-zone noscript:hidden" onDragOver={(event) => event.preventDefault()} onDrop={onDrop}>
      <button type="button" className="button button-secondary" onClick={() => open()}>
        {t("start")}
      </button>
      <p role="status">{t(opened ? "notLoaded" : "offer")}</p>
    </div>
  );
}
