import { useTranslations } from "next-intl";
import { useEffect, useMemo, useRef, useState, type DragEvent, type ReactNode } from "react";
import { useDraftScope } from "@/components/draft/draft-context";
import { InlineError } from "@/components/ui/field";
import { partOfRow } from "@/lib/form/places";
import { randomId } from "@/lib/form/random-id";
import { sendFile } from "@/lib/form/send-file";
import { withAnswer } from "@/lib/form/statement-api";
import { describeProblem } from "@/lib/i18n/describe-problem";
import type { Problem } from "@/lib/validation/result";
import { StatementReview, type Skip } from "./statement-review";
import { StatementSource } from "./statement-source";
import { problemIn, usePreview, type Reading } from "./use-statement";

type Done = { readonly id: string; readonly imported: number } | { readonly kept: number };

export function StatementImport({ dropped }: { readonly dropped: File | undefined }): ReactNode {
  const t = useTranslations();
  const { session, place, goTo } = useDraftScope();
  const [reading, setReading] = useState<Reading | undefined>(dropped && { file: dropped, answers: {} });
  const { preview, problem, busy } = usePreview(reading);
  const [done, setDone] = useState<Done>();
  const [failure, setFailure] = useState<Problem>();
  const [sending, setSending] = useState(false);
  const file = reading?.file;
  // One for each file, so that pressing again after a lost reply adds nothing twice.
  const importId = useMemo(() => file && randomId(), [file]);

  const heading = useRef<HTMLHeadingElement>(null);
  const hasPreview = preview !== undefined;
  useEffect(() => heading.current?.focus(), [hasPreview, done]);

  const start = (next: File | undefined): void => {
    setReading(next && { file: next, answers: {} });
    setDone(undefined);
    setFailure(undefined);
  };
  const onDrop = (event: DragEvent): void => {
    const [next] = event.dataTransfer.files;
    if (!next) return;
    event.preventDefault();
    start(next);
  };
  const carryOut = async (request: () => ReturnType<typeof sendFile<Done>>): Promise<void> => {
    const { pathname } = location;
    setSending(true);
    await session.flush();
    const before = session.view().answers.transactions?.length ?? 0;
    const reply = await request();
    if (reply.kind === "ok") {
      await session.refresh();
      start(undefined);
      setDone(reply.value);
      // Whoever has gone on to another page meanwhile is left there.
      if (location.pathname === pathname)
        goTo({ ...place, part: partOfRow(before + 1), focus: "statement-heading" });
    } else setFailure(problemIn(reply));
    setSending(false);
  };
  const importRows = (skip: Skip): void => {
    if (!reading || !importId) return;
    const query = new URLSearchParams({ ...reading.answers, id: importId, name: reading.file.name, skip });
    void carryOut(() => sendFile(`${session.api.url}/imports?${query}`, reading.file));
  };

  const trouble = failure ?? problem;
  const notice = (
    <div role="status" className="empty:hidden">
      {(busy || sending) && (
        <p className="text-muted">{t(sending ? "status.saving" : "statement.reading")}</p>
      )}
      {trouble && !sending && <InlineError>{describeProblem(trouble, t)}</InlineError>}
      {problem?.code === "statement_unanswered" && (
        <button type="button" className="link-button" onClick={() => setReading(reading && { ...reading })}>
          {t("refusals.failed.retry")}
        </button>
      )}
    </div>
  );

  return (
    <section
      aria-labelledby="statement-heading"
      className="panel flex flex-col gap-5"
      onDragOver={(event) => event.preventDefault()}
      onDrop={onDrop}
    >
      <h3 id="statement-heading" ref={heading} tabIndex={-1} className="heading-3 wrap-anywhere outline-none">
        {done
          ? "kept" in done
            ? t("statement.undone", done)
            : t("statement.imported", { count: done.imported })
          : preview
            ? t("statement.check", { name: file?.name || "none" })
            : t("statement.start")}
      </h3>
      {reading && preview ? (
        <StatementReview
          key={importId}
          preview={preview}
          answers={reading.answers}
          blocked={busy || sending || problem !== undefined}
          onAnswer={(id, value) =>
            setReading({ ...reading, answers: withAnswer(reading.answers, id, value) })
          }
          onImport={importRows}
          notice={notice}
          cancel={
            <button type="button" className="link-button" onClick={() => start(undefined)}>
              {t("files.cancel")}
            </button>
          }
        />
      ) : (
        notice
      )}
      {done && (
        <div className="flex flex-wrap gap-x-6 gap-y-2">
          {"id" in done && done.imported > 0 && (
            <button
              type="button"
              className="link-button"
              onClick={() =>
                !sending && void carryOut(() => session.api.call("DELETE", `/imports/${done.id}`))
              }
            >
              {t("history.undoImport")}
            </button>
          )}
          <button type="button" className="link-button" onClick={() => start(undefined)}>
            {t("statement.another")}
          </button>
        </div>
      )}
      {/* Hidden and not removed, so that pasted rows are still there after "Cancel". */}
      {!done && (
        <div hidden={hasPreview}>
          <StatementSource onFile={start} />
        </div>
      )}
    </section>
  );
}
