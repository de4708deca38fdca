import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { AnswerList, AnswerRow, Written } from "@/components/document/answer-list";
import { MoneySummary } from "@/components/document/money-summary";
import { InlineError } from "@/components/ui/field";
import { TableScroller } from "@/components/ui/table-scroller";
import { readTransactions } from "@/lib/domain/application/financial-information";
import { summarise } from "@/lib/domain/application/financial-summary";
import { readAnswer } from "@/lib/domain/application/read-answer";
import { isUnanswered, rowsOf } from "@/lib/domain/draft/draft-application";
import { isOnPages, topicsOn } from "@/lib/domain/draft/pages";
import { controlsOf, parsePath, questionsOfRow, valueAt } from "@/lib/domain/draft/paths";
import { isListName, type ListName } from "@/lib/domain/draft/questions";
import type { DraftView } from "@/lib/form/draft-view";
import { placeOfAnswer } from "@/lib/form/places";
import { describeProblem } from "@/lib/i18n/describe-problem";
import { formatReading } from "@/lib/i18n/format-reading";
import { wordValue } from "@/lib/i18n/name-answer";
import { partition, type Problem } from "@/lib/validation/result";
import { PlaceLink } from "./place-link";

interface Review {
  readonly view: DraftView;
  readonly errors: ReadonlyMap<string, Problem>;
}

/** `holder` is the draft or the row in which the answer stands. */
interface AnswerProps extends Review {
  readonly path: string;
  readonly holder: object;
}

/** The answer as it was understood; where it was not, as it was typed, with the reason. */
function Understood({ view, errors, path, holder }: AnswerProps): ReactNode {
  const t = useTranslations();
  const question = parsePath(path);
  if (!question) return null;
  const typed = (holder as Record<string, unknown>)[question.name];
  const reading = readAnswer(question.kind, typed, view);
  const error = [path, ...controlsOf(path)].map((each) => errors.get(each)).find(Boolean);
  const text = reading.ok
    ? wordValue(path, formatReading(reading.value, view.call, t), t)
    : controlsOf(path)
        .map((control) => valueAt(view.answers, control))
        .join(" ");
  return (
    <>
      {error && <InlineError>{describeProblem(error, t)}</InlineError>}
      {isUnanswered(typed) ? (
        !error && <span className="text-muted">{t("check.notAnswered")}</span>
      ) : (
        <Written>{text}</Written>
      )}
    </>
  );
}

function ChangeLink({
  view,
  path,
  row,
  name,
}: {
  readonly view: DraftView;
  readonly path: string;
  readonly row?: number;
  readonly name: string;
}): ReactNode {
  const t = useTranslations();
  if (!isOnPages(path, view.access.editablePages)) return null;
  return (
    <PlaceLink to={placeOfAnswer({ path, args: { row: row ?? 1 } })}>
      {t("check.change")}
      <span className="sr-only"> {name}</span>
    </PlaceLink>
  );
}

function Answers({
  paths,
  row,
  ...props
}: Omit<AnswerProps, "path"> & { readonly paths: readonly string[]; readonly row?: number }): ReactNode {
  const t = useTranslations();
  return (
    <AnswerList>
      {paths
        .flatMap((path) => parsePath(path) ?? [])
        .map(({ key, row: address }, index) => {
          const [path = "", label] = [paths[index], t(`questions.${key}.name`)];
          const name = address
            ? t("form.inRow", { row: t(`lists.${address.list}.row`, { number: row ?? 0 }), message: label })
            : label;
          return (
            <AnswerRow
              key={path}
              label={label}
              action={<ChangeLink view={props.view} path={path} row={row} name={name} />}
            >
              <Understood {...props} path={path} />
            </AnswerRow>
          );
        })}
    </AnswerList>
  );
}

function Rows({ list, ...review }: Review & { readonly list: ListName }): ReactNode {
  const t = useTranslations();
  const { view } = review;
  const title = t(`lists.${list}.title`);
  const rows = rowsOf(view.answers, list)
    .map((row, index) => ({ row, number: index + 1, paths: questionsOfRow({ list, rowId: row.rowId }) }))
    .filter(({ row }) => !isUnanswered(row));

  if (rows.length === 0) {
    return (
      <AnswerList>
        <AnswerRow label={title} action={<ChangeLink view={view} path={list} name={title} />}>
          <span className="text-muted">{t("check.none")}</span>
        </AnswerRow>
      </AnswerList>
    );
  }
  if (list === "relationships") {
    return rows.map(({ row, number, paths }) => (
      <div key={row.rowId} className="pt-2">
        <h3 className="heading-3 mb-2">{t(`lists.${list}.row`, { number })}</h3>
        <Answers {...review} holder={row} row={number} paths={paths} />
      </div>
    ));
  }

  const { values: readable } = partition(readTransactions(view.answers, view));
  const alignment = (path: string): string | undefined =>
    parsePath(path)?.kind === "money" ? "figure" : undefined;
  return (
    <>
      <h3 className="heading-3 pt-4">{title}</h3>
      {readable.length > 0 && <MoneySummary summary={summarise(readable)} style={view.call} />}
      {readable.length < rows.length && (
        <p className="text-muted">{t("check.leftOutOfTotals", { count: rows.length - readable.length })}</p>
      )}
      <TableScroller label={title}>
        <table className="data-table">
          <thead>
            <tr>
              {rows[0]?.paths
                .flatMap((path) => parsePath(path) ?? [])
                .map(({ key, kind }) => (
                  <th key={key} scope="col" className={kind === "money" ? "figure" : undefined}>
                    {t(`questions.${key}.name`)}
                  </th>
                ))}
              <td />
            </tr>
          </thead>
          <tbody>
            {rows.map(({ row, number, paths }) => (
              <tr key={row.rowId}>
                {paths.map((path) => (
                  <td key={path} className={alignment(path)}>
                    <Understood {...review} path={path} holder={row} />
                  </td>
                ))}
                <td className="figure">
                  <ChangeLink
                    view={view}
                    path={paths[0] ?? list}
                    row={number}
                    name={t(`lists.${list}.row`, { number })}
                  />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </TableScroller>
    </>
  );
}

export function CheckAnswers({
  view,
  errors,
}: {
  readonly view: DraftView;
  readonly errors: readonly Problem[];
}): ReactNode {
  const t = useTranslations();
  const review = { view, errors: new Map(errors.map((error) => [error.path, error])) };
  return (
    <div className="space-y-12">
      {view.access.pages.map((page) => {
        const questions = topicsOn(page).filter((topic) => !isListName(topic));
        return (
          <section key={page} className="space-y-4">
            <h2 className="heading-2">{t(`pages.${page}.title`)}</h2>
            {questions.length > 0 && <Answers {...review} holder={view.answers} paths={questions} />}
            {topicsOn(page)
              .filter(isListName)
              .map((list) => (
                <Rows {...review} key={list} list={list} />
              ))}
          </section>
        );
      })}
    </div>
  );
}
