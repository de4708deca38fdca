"use client";

import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { describeProblem } from "@/lib/i18n/describe-problem";
import { UNPOSTED, type FormAction } from "./action-form";
import { InlineError } from "./field";
import { HiddenFields } from "./hidden-fields";
import { usePost } from "./use-post";

interface Props {
  readonly action: FormAction;
  readonly fields?: Readonly<Record<string, string>>;
  readonly label: string;
  /** For screen readers, where a page has several buttons with this label. */
  readonly subject?: string;
  readonly className?: string;
  /** Makes it two steps: the label opens this warning, with a button of its own. */
  readonly confirm?: { readonly warning: string; readonly label: string };
}

/** One action, with its refusal shown in place. */
export function ActionButton({
  action,
  fields = {},
  label,
  subject,
  className = "link-button",
  confirm,
}: Props): ReactNode {
  const t = useTranslations();
  const [{ errors }, post, pending] = usePost(action, UNPOSTED);
  const name = (
    <>
      {label}
      {subject && <span className="sr-only"> {subject}</span>}
    </>
  );
  const form = (
    <form action={post} className={confirm && "panel panel-error mt-2"}>
      {confirm && <p className="mb-3">{confirm.warning}</p>}
      <HiddenFields fields={fields} />
      <button className={confirm ? "button button-danger" : className} disabled={pending}>
        {confirm?.label ?? name}
      </button>
      {errors[0] && (
        <div role="alert" className="mt-1">
          <InlineError>{describeProblem(errors[0], t)}</InlineError>
        </div>
      )}
    </form>
  );
  if (!confirm) return form;
  return (
    <details open={errors.length > 0 || undefined} className="open:basis-full">
      <summary className={`w-fit ${className}`}>{name}</summary>
      {form}
    </details>
  );
}
