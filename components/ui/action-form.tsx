"use client";

import { useTranslations } from "next-intl";
import { useActionState, type InputHTMLAttributes, type ReactNode } from "react";
import { describeProblem } from "@/lib/i18n/describe-problem";
import type { Problem } from "@/lib/validation/result";
import { Field } from "./field";
import { HiddenFields } from "./hidden-fields";
import { ProblemSummary } from "./problem-summary";

export interface FormState {
  readonly errors: readonly Problem[];
  /** React resets a form after its action, so what was typed comes back with the errors. */
  readonly values: Readonly<Record<string, string>>;
}

export interface TextField extends Pick<InputHTMLAttributes<HTMLInputElement>, "type" | "autoComplete"> {
  readonly name: string;
  readonly label: string;
  readonly hint?: string;
  readonly initial?: string;
}

interface Props {
  readonly action: (state: FormState, form: FormData) => Promise<FormState>;
  readonly fields: readonly TextField[];
  readonly hidden?: Readonly<Record<string, string>>;
  readonly button: string;
}

/** A short form that is posted once, with or without JavaScript. */
export function ActionForm({ action, fields, hidden = {}, button }: Props): ReactNode {
  const t = useTranslations();
  const [state, post, pending] = useActionState(action, { errors: [], values: {} });

  return (
    <form action={post} noValidate>
      <ProblemSummary errors={state.errors} attempt={state} />
      <HiddenFields fields={hidden} />
      <div className="max-w-md space-y-6">
        {fields.map(({ name, label, hint, type, autoComplete, initial }) => {
          const problem = state.errors.find(({ path }) => path === name);
          return (
            <Field
              key={name}
              id={name}
              label={label}
              hint={hint}
              error={problem && describeProblem(problem, t)}
            >
              {(attributes) => (
                <input
                  {...attributes}
                  {...{ id: name, name, type, autoComplete }}
                  defaultValue={state.values[name] ?? initial}
                  className="control"
                />
              )}
            </Field>
          );
        })}
        <button className="button" disabled={pending}>
          {button}
        </button>
      </div>
    </form>
  );
}
