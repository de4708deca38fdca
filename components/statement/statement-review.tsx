import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";
import { useDraft } from "@/components/draft/draft-context";
import type { StatementAnswers, StatementPreview } from "@/lib/form/statement-api";
import { MappingCorrections, StatementQuestions } from "./statement-questions";
import { SkippedLines, StatementRows, StatementTotals } from "./statement-rows";

export type Skip = "none" | "same" | "similar";

interface Props {
  readonly preview: StatementPreview;
  readonly answers: StatementAnswers;
  /** The preview on screen is not that of these answers, or an import is under way. */
  readonly blocked: boolean;
  readonly onAnswer: (id: string, value: string) => void;
  readonly onImport: (skip: Skip) => void;
  /** Stands above the button. */
  readonly notice: ReactNode;
  readonly cancel: ReactNode;
}

/** What would be imported, before anything changes. */
export function StatementReview({ preview, blocked, onImport, notice, cancel, ...asking }: Props): ReactNode {
  const t = useTranslations("statement");
  const locale = useDraft(({ call }) => call.locale);
  const [skip, setSkip] = useState<Skip>("same");
  const { currency, mapping, questions, room, skipped } = preview;
  const [same = 0, similar = 0] = ["same", "similar"].map(
    (kind) => preview.rows.filter(({ known }) => known === kind).length,
  );
  const rows = preview.rows.filter(
    ({ known }) => !known || skip === "none" || (skip === "same" && known === "similar"),
  );
  const offers: Skip[] =
    similar > 0 ? (same > 0 ? ["same", "similar", "none"] : ["same", "similar"]) : ["same", "none"];
  const obstacle =
    questions.length > 0
      ? t("answerFirst", { count: questions.length })
      : rows.length > room && t("noRoom", { room });
  const ready = !blocked && !obstacle && rows.length > 0;

  return (
    <>
      <StatementQuestions mapping={mapping} {...asking} />
      {same + similar > 0 && (
        <fieldset className="panel min-w-0">
          <legend className="label float-left w-full">{t("known", { same, similar })}</legend>
          {offers.map((offer) => (
            <label key={offer} className="choice clear-both">
              <input
                type="radio"
                name="statement-skip"
                checked={skip === offer}
                onChange={() => setSkip(offer)}
              />
              {t(`skip.${offer}`, { same, similar })}
            </label>
          ))}
        </fieldset>
      )}
      {questions.some(({ id }) => id !== "rate") && <p className="text-muted">{t("provisional")}</p>}
      <StatementTotals {...{ rows, currency, locale }} />
      {rows.length > 0 && <StatementRows {...{ rows, currency, locale }} />}
      {skipped.length > 0 && <SkippedLines skipped={skipped} />}
      <MappingCorrections mapping={mapping} {...asking} />
      {notice}
      {obstacle && (
        <p id="statement-obstacle" className="font-semibold text-warning">
          {obstacle}
        </p>
      )}
      <div className="statement-review flex flex-wrap items-center gap-x-6 gap-y-3">
        {rows.length > 0 ? (
          <button
            type="button"
            className="button"
            aria-disabled={!ready}
            aria-describedby={obstacle ? "statement-obstacle" : undefined}
            onClick={() => ready && onImport(skip)}
          >
            {t("import", { count: rows.length })}
          </button>
        ) : (
          <p className="font-semibold">{t("nothing")}</p>
        )}
        {cancel}
      </div>
    </>
  );
}
