import { useLocale, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { dayAt, formatDate } from "@/lib/domain/calendar-date";
import type { Call } from "@/lib/domain/calls/call";
import { forReader } from "@/lib/i18n/reader-locale";

interface Props {
  readonly draftId: string;
  readonly deletedAt: string;
  readonly call: Call;
  /** Absent for someone who may only read. */
  readonly keep?: (form: FormData) => Promise<void>;
}

export function IdleWarning({ draftId, deletedAt, call, keep }: Props): ReactNode {
  const t = useTranslations("home");
  const day = formatDate(dayAt(new Date(deletedAt), call.timeZone), forReader(call, useLocale()).locale);
  return (
    <form
      action={keep}
      className="panel panel-warning flex basis-full flex-wrap items-center gap-x-5 gap-y-3"
    >
      <p>{t("idle", { day })}</p>
      <input type="hidden" name="draftId" value={draftId} />
      {keep && <button className="button button-secondary">{t("keep")}</button>}
    </form>
  );
}
