import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { PendingButton } from "@/components/ui/pending-button";
import { formatInstant, type Call } from "@/lib/domain/call";
import { formatMoney } from "@/lib/domain/money";

interface Props {
  readonly call: Call;
  readonly ownDraftId: string | undefined;
  readonly start: (form: FormData) => Promise<void>;
}

export function CallCard({ call, ownDraftId, start }: Props): ReactNode {
  const t = useTranslations("home");
  return (
    <article className="panel">
      <h3 className="heading-3">{call.title}</h3>
      <p className="mt-1 whitespace-pre-line">{call.description}</p>
      <dl className="mt-4 flex flex-wrap gap-x-10 gap-y-2 [&_dt]:text-base [&_dt]:text-muted">
        <div>
          <dt>{t("amount")}</dt>
          <dd>
            {t("range", { min: formatMoney(call.minAmount, call), max: formatMoney(call.maxAmount, call) })}
          </dd>
        </div>
        <div>
          <dt>{t("closes")}</dt>
          <dd>{formatInstant(call.closesAt, call)}</dd>
        </div>
      </dl>
      <form action={start} className="mt-5 flex flex-wrap items-center gap-x-6 gap-y-3">
        <input type="hidden" name="slug" value={call.slug} />
        {ownDraftId ? (
          <>
            <a href={`/drafts/${ownDraftId}`} className="button">
              {t("continueDraft")}
            </a>
            <input type="hidden" name="another" value="yes" />
            <PendingButton className="link-button">{t("startAnother")}</PendingButton>
          </>
        ) : (
          <PendingButton className="button">{t("start")}</PendingButton>
        )}
      </form>
    </article>
  );
}
