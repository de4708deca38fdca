import type { AnswerValue, DraftApplication } from "../domain/draft/draft-application";
import { parsePath, rowNumber } from "../domain/draft/paths";
import { RELATIONS } from "../domain/draft/questions";
import type { Translate } from "./translate";

/** "Full name", "Person 2: Date of birth (day)". Without the draft, or once its row is gone, a row has no number. */
export function nameAnswer(path: string, t: Translate, answers: DraftApplication = {}): string {
  const question = parsePath(path);
  if (!question) return path;
  const { key, part, row } = question;
  const name = part
    ? t("form.partOf", { name: t(`questions.${key}.name`), part })
    : t(`questions.${key}.name`);
  return row
    ? t("form.inRow", { row: t(`lists.${row.list}.row`, { number: rowNumber(answers, row) }), message: name })
    : name;
}

/** A control's value as it was typed or chosen. */
export function wordValue(path: string, value: AnswerValue, t: Translate): string {
  if (typeof value === "boolean") return t(value ? "common.yes" : "common.no");
  const relation = parsePath(path)?.kind === "relation" && RELATIONS.find((each) => each === value);
  return relation ? t(`relations.${relation}`) : value;
}
