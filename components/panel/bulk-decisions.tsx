"use client";

import { useTranslations } from "next-intl";
import { createContext, use, useActionState, type ChangeEvent, type ReactNode } from "react";
import { UNPOSTED, type FormAction } from "@/components/ui/action-form";
import { ErrorSummary } from "@/components/ui/error-summary";
import { HiddenFields } from "@/components/ui/hidden-fields";
import { describeProblem } from "@/lib/i18n/describe-problem";

const Typed = createContext(UNPOSTED.values);

/** `value` is the application's id and the revision that is shown. */
export function Pick({
  value,
  reference,
  aboveLine,
}: {
  readonly value: string;
  readonly reference: string;
  readonly aboveLine: boolean;
}): ReactNode {
  const t = useTranslations("bulk");
  return (
    <input
      type="checkbox"
      name="picked"
      value={value}
      defaultChecked={use(Typed).picked?.split("\n").includes(value)}
      data-above-line={aboveLine}
      aria-label={t("pick", { reference })}
      className="size-6 align-middle accent-accent"
    />
  );
}

export function PartAmount({
  id,
  reference,
}: {
  readonly id: string;
  readonly reference: string;
}): ReactNode {
  const t = useTranslations("bulk");
  const name = `amount.${id}`;
  const pickRow = ({ target }: ChangeEvent<HTMLInputElement>): void => {
    const box = target.closest("tr")?.querySelector<HTMLInputElement>("[name=picked]");
    if (box) box.checked = true;
  };
  return (
    <input
      name={name}
      defaultValue={use(Typed)[name]}
      onChange={pickRow}
      inputMode="decimal"
      autoComplete="off"
      placeholder={t("inFull")}
      aria-label={t("amount", { reference })}
      className="control ml-auto min-h-9 w-28 px-2 py-0 text-right"
    />
  );
}

const GROUPS = { above: "[data-above-line=true]", below: "[data-above-line=false]", none: ":not(*)" };

interface Props {
  readonly action: FormAction;
  readonly slug: string;
  readonly hasLine: boolean;
  /** A table with a `Pick` in each row that can be decided. */
  readonly children: ReactNode;
}

export function BulkDecisions({ action, slug, hasLine, children }: Props): ReactNode {
  const t = useTranslations();
  const [state, post, pending] = useActionState(action, UNPOSTED);
  const overBudget = state.errors.some(({ code }) => code === "over_budget");
  const pick = (form: HTMLFormElement | null, group: keyof typeof GROUPS): void =>
    form
      ?.querySelectorAll<HTMLInputElement>("[name=picked]")
      .forEach((box) => (box.checked = box.matches(GROUPS[group])));
  const groups = (["above", "below", "none"] as const).filter((group) => hasLine || group !== "below");

  return (
    <form action={post} className="space-y-4">
      {/* Enter in an amount presses the first button, which must decide nothing. */}
      <button disabled hidden />
      <HiddenFields fields={{ slug }} />
      {state.errors.length > 0 && (
        <ErrorSummary
          count={state.errors.length}
          attempt={state}
          heading={t("bulk.nothingDecided")}
          detail={
            overBudget && (
              <button name="outcome" value="awardedOverBudget" className="button mt-4" disabled={pending}>
                {t("bulk.awardAnyway")}
              </button>
            )
          }
        >
          {state.errors.map((problem) => (
            <li key={problem.path}>
              {[problem.args.reference, describeProblem(problem, t)].filter(Boolean).join(": ")}
            </li>
          ))}
        </ErrorSummary>
      )}
      <div key={JSON.stringify(state.values)}>
        <Typed value={state.values}>{children}</Typed>
      </div>
      <div className="sticky bottom-0 flex flex-wrap items-center gap-x-4 gap-y-2 border-t border-line bg-paper py-3 text-base max-sm:static">
        <button name="outcome" value="awarded" className="button" disabled={pending}>
          {t("bulk.award")}
        </button>
        <button name="outcome" value="declined" className="button button-secondary" disabled={pending}>
          {t("bulk.decline")}
        </button>
        {groups.map((group) => (
          <button
            key={group}
            type="button"
            className="link-button noscript:hidden"
            onClick={({ currentTarget }) => pick(currentTarget.form, group)}
          >
            {t(`bulk.select.${group === "above" && !hasLine ? "all" : group}`)}
          </button>
        ))}
        <p role="status" className="font-semibold text-accent">
          {!pending && state.notice}
        </p>
      </div>
    </form>
  );
}
