import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Deadline } from "@/components/ui/deadline";
import { Markdown } from "@/components/ui/markdown";
import { PendingButton } from "@/components/ui/pending-button";
import type { Call } from "@/lib/domain/calls/call";
import { amountRange } from "@/lib/i18n/hints";
import type { HeldDraft } from "@/lib/use-cases/drafts/get-home";

interface Props {
  readonly call: Call;
  readonly drafts: readonly HeldDraft[];
  readonly start: (form: FormData) => Promise<void>;
}

export function CallFacts({ call }: Pick<Props, "call">): ReactNode {
  const t = useTranslations();
  return (
    <dl className="flex flex-wrap gap-x-10 gap-y-2 [&_dt]:text-base [&_dt]:text-muted">
      <div>
        <dt>{t("home.amount")}</dt>
        <dd>{amountRange(call, t)}</dd>
      </div>
      <div>
        <dt>{t("deadline.label")}</dt>
        <dd>
          <Deadline at={call.closesAt} call={{ locale: call.locale, timeZone: call.timeZone }} />
        </dd>
      </div>
    </dl>
  );
}

/** Someone who already has a draft is offered it. */
export function StartForm({ call, drafts, start }: Props): ReactNode {
  const t = useTranslations("home");
  const own = drafts.find(
    (draft) => draft.call.slug === call.slug && draft.role === "owner" && !draft.submitted,
  );
  return (
    <form action={start} className="flex flex-wrap items-center gap-x-6 gap-y-3">
      <input type="hidden" name="slug" value={call.slug} />
      {own ? (
        <>
          <a href={`/drafts/${own.id}`} className="button">
            {t("continueDraft")}
          </a>
          <input type="hidden" name="another" value="yes" />
          <PendingButton className="link-button">{t("startAnother")}</PendingButton>
        </>
      ) : (
        <PendingButton className="button">{t("start")}</PendingButton>
      )}
    </form>
  );
}

export function CallCard(props: Props): ReactNode {
  const { slug, title, description } = props.call;
  const [opening = ""] = description.split(/\n\s*\n/).filter((block) => !block.startsWith("#"));
  return (
    <article className="panel space-y-4">
      <div>
        <h3 className="heading-3 mb-1">
          <a href={`/calls/${slug}`}>{title}</a>
        </h3>
        <Markdown level="h4">{opening}</Markdown>
      </div>
      <CallFacts call={props.call} />
      <StartForm {...props} />
    </article>
  );
}
