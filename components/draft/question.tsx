import { useTranslations } from "next-intl";
import { createContext, memo, use, type ReactNode } from "react";
import { Field } from "@/components/ui/field";
import { controlsOf, parsePath } from "@/lib/domain/draft/paths";
import { formatMoney } from "@/lib/domain/money";
import { describeProblem } from "@/lib/i18n/describe-problem";
import type { MessageKey } from "@/lib/i18n/translate";
import type { Problem } from "@/lib/validation/result";
import { WhoIsIn } from "./colleagues";
import { ConflictChoice } from "./conflict-choice";
import { CONTROLS } from "./controls";
import { useDraft } from "./draft-context";

/** Each error that the page shows, by path. */
export const ShownErrors = createContext<ReadonlyMap<string, Problem>>(new Map());

const QuestionField = memo(function QuestionField({
  path,
  error,
  faultyParts,
}: {
  readonly path: string;
  readonly error?: string;
  readonly faultyParts?: string;
}): ReactNode {
  const t = useTranslations();
  const call = useDraft((view) => view.call);
  const inConflict = useDraft(({ conflicts }) =>
    controlsOf(path)
      .filter((each) => conflicts.some((held) => held.path === each))
      .join(),
  );
  const question = parsePath(path);
  if (!question) return null;

  const { Control, group } = CONTROLS[question.kind];
  const hintKey = `questions.${question.key}.hint` as MessageKey;
  const hint =
    t.has(hintKey) &&
    t(hintKey, {
      min: formatMoney(call.minAmount, call),
      max: formatMoney(call.maxAmount, call),
      currency: call.currency,
    });
  return (
    <div>
      <Field
        id={path}
        label={t(`questions.${question.key}.label`, { currency: call.currency })}
        hint={hint}
        error={error}
        group={group}
        note={<WhoIsIn path={path} />}
      >
        {(attributes) => (
          <Control path={path} question={question.key} attributes={attributes} faultyParts={faultyParts} />
        )}
      </Field>
      {inConflict && inConflict.split(",").map((each) => <ConflictChoice key={each} path={each} />)}
    </div>
  );
});

export function Question({ path }: { readonly path: string }): ReactNode {
  const t = useTranslations();
  const problem = use(ShownErrors).get(path);
  return (
    <QuestionField
      path={path}
      error={problem && describeProblem(problem, t)}
      faultyParts={(problem?.args.missing ?? problem?.args.part)?.toString()}
    />
  );
}
