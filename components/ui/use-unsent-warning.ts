import { useEffect, useRef, type RefObject } from "react";
import type { FieldSpec } from "./form-field";

/** These forms do not autosave, so the browser asks before it leaves a longer text that has not been sent. */
export function useUnsentWarning(fields: readonly FieldSpec[]): RefObject<HTMLFormElement | null> {
  const form = useRef<HTMLFormElement>(null);
  useEffect(() => {
    const warn = (event: BeforeUnloadEvent): void => {
      const isUnsent = ({ name, value }: HTMLTextAreaElement): boolean =>
        value.trim() !== (fields.find((spec) => spec.name === name)?.initial ?? "").trim();
      if (Array.from(form.current?.querySelectorAll("textarea") ?? []).some(isUnsent)) event.preventDefault();
    };
    window.addEventListener("beforeunload", warn);
    return () => window.removeEventListener("beforeunload", warn);
  }, [fields]);
  return form;
}
