import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Written } from "@/components/document/answer-list";
import type { Conflict, ResolveChange } from "@/lib/domain/draft/changes";
import type { AnswerValue } from "@/lib/domain/draft/draft-application";
import { rowNumberAt, valueAt } from "@/lib/domain/draft/paths";
import { nameAnswer, wordValue } from "@/lib/i18n/name-answer";
import { useDraftView } from "./draft-context";
import { IntentButton } from "./intent-button";

/** Every version of one answer, with who wrote it. One click keeps one and discards the others that are shown. */
export function ConflictChoice({ path }: { readonly path: string }): ReactNode {
  const t = useTranslations();
  const { answers, conflicts, storedBy, you, call } = useDraftView();
  const held = conflicts.filter((conflict) => conflict.path === path);
  const stored = valueAt(answers, path);

  const keeping = (kept?: Conflict): ResolveChange[] => [
    ...(kept
      ? [{ op: "resolve", path, incoming: kept.incoming, keep: "incoming", was: stored } as const]
      : []),
    ...held
      .filter((other) => other !== kept)
      .map(({ incoming }) => ({ op: "resolve", path, incoming, keep: "stored" }) as const),
  ];
  const version = (value: AnswerValue | null, author: string | undefined, kept?: Conflict): ReactNode => {
    const name = author === undefined ? t("people.someone") : author || t("people.applicant");
    const by = { name, isYou: String(author === you) };
    const action = value === null ? "leaveRemoved" : stored === null ? "putBack" : "keep";
    return (
      <li
        key={kept ? held.indexOf(kept) : "stored"}
        className="flex flex-col items-start gap-2 rounded-md border border-line bg-white p-3"
      >
        <p className="text-base font-semibold">
          {t(value === null ? "conflict.removedBy" : "conflict.writtenBy", by)}
        </p>
        <div className="w-full grow">
          {value === "" ? (
            <i className="text-muted">{t("form.empty")}</i>
          ) : (
            value !== null && <Written>{wordValue(path, value, t)}</Written>
          )}
        </div>
        <IntentButton intent={{ to: "settle", choices: keeping(kept) }} className="button button-secondary">
          {t(`conflict.${action}`)}
          <span className="sr-only"> {t("conflict.whose", by)}</span>
        </IntentButton>
      </li>
    );
  };

  return (
    <div
      id={stored === null ? path : undefined}
      tabIndex={-1}
      className="panel panel-warning mt-3"
      data-testid="conflict"
    >
      <p role="alert" className="font-semibold">
        {t(stored === null ? "conflict.removedHeading" : "conflict.heading", {
          answer: nameAnswer(path, t, rowNumberAt(answers, path), call.form),
        })}
      </p>
      <ul className="mt-3 grid gap-3 sm:grid-cols-2">
        {version(stored, storedBy[path])}
        {held.map((conflict) => version(conflict.incoming, conflict.author, conflict))}
      </ul>
    </div>
  );
}
