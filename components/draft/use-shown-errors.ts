import { useDeferredValue, useMemo, useState, type FocusEvent } from "react";
import type { DraftView } from "@/lib/form/draft-session";
import { errorsOnPages } from "@/lib/domain/draft/progress";
import { answersOnPages, type PageName } from "@/lib/domain/draft/pages";
import type { Problem } from "@/lib/validation/result";

// Long enough for the click that moved the focus to land before an error shifts the page.
const AFTER_CLICK_MS = 300;

const unitOf = (target: EventTarget | null): Element | null =>
  target instanceof Element ? (target.closest("[data-row]") ?? target.closest(".field")) : null;

/**
 * Nothing shows before the first check. After it an error goes the moment it is mended, but a new
 * one waits until the person has left its field or row: a half-typed answer is not a mistake.
 */
export function useShownErrors(
  view: DraftView,
  page: PageName,
): [ReadonlyMap<string, Problem>, (event: FocusEvent) => void] {
  const { call, today, checked } = view;
  const answers = useDeferredValue(view.answers);
  // Conflicts have a panel of their own.
  const errors = useMemo(
    () =>
      checked
        ? errorsOnPages(
            {
              answers: { ...answersOnPages(answers, [page], call.form), extra: answers.extra },
              conflicts: [],
            },
            { call, today },
            [page],
          )
        : [],
    [answers, call, today, checked, page],
  );
  const [revealed, setRevealed] = useState(() => new Set(errors.map(({ path }) => path)));

  const onBlur = ({ target, relatedTarget }: FocusEvent): void => {
    if (unitOf(target) === unitOf(relatedTarget)) return;
    setTimeout(() => setRevealed(new Set(errors.map(({ path }) => path))), AFTER_CLICK_MS);
  };
  const shown = useMemo(
    () => new Map(errors.filter(({ path }) => revealed.has(path)).map((error) => [error.path, error])),
    [errors, revealed],
  );
  return [shown, onBlur];
}
