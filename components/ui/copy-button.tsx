"use client";

import { useTranslations } from "next-intl";
import { useState, type ReactNode } from "react";

/** Copies the text of the control with that id. Where the clipboard is closed to it, it selects the text. */
export function CopyButton({
  target,
  children,
}: {
  readonly target: string;
  readonly children: ReactNode;
}): ReactNode {
  const t = useTranslations();
  const [outcome, setOutcome] = useState<"copied" | "selected">();
  const copy = async (): Promise<void> => {
    const control = document.getElementById(target) as HTMLInputElement;
    control.select();
    try {
      await navigator.clipboard.writeText(control.value);
      setOutcome("copied");
    } catch {
      setOutcome("selected");
    }
  };
  return (
    <span className="inline-flex flex-wrap items-center gap-3 noscript:hidden">
      <button type="button" className="button button-secondary" onClick={() => void copy()}>
        {children}
      </button>
      <span role="status" className="text-muted">
        {outcome && t(`common.${outcome}`)}
      </span>
    </span>
  );
}
