import { parsePath } from "../domain/draft/paths";
import { formatDecimal } from "../domain/money";
import type { Problem } from "../validation/result";
import type { MessageKey, Translate } from "./translate";

/** The words for a problem. They name the answer and its row, so they read the same inline and in a summary. */
export function describeProblem({ path, code, args }: Problem, t: Translate): string {
  const question = parsePath(path);
  const subject =
    args.question === undefined
      ? t(question ? `questions.${question.key}.subject` : "form.thisAnswer")
      : t("form.answerTo", { question: String(args.question) });
  const values = {
    ...args,
    path,
    subject,
  };
  const { amount, currency, locale } = args;
  const money = typeof amount === "string" && {
    amount: formatDecimal(amount, { currency: String(currency), locale: String(locale) }),
  };

  const key = code === "required" && question ? `questions.${question.key}.required` : `problems.${code}`;
  const message = t(key as MessageKey, { ...values, ...money });
  if (!question?.row || !args.row) return message;
  return t("form.inRow", { row: t(`lists.${question.row.list}.row`, { number: args.row }), message });
}
