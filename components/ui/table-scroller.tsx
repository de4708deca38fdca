import type { ReactNode } from "react";

/** Lets a wide table scroll by itself. It takes focus, or a keyboard could not scroll it. */
export function TableScroller({
  label,
  children,
}: {
  readonly label: string;
  readonly children: ReactNode;
}): ReactNode {
  return (
    <div role="region" aria-label={label} tabIndex={0} className="scroller">
      {children}
    </div>
  );
}
