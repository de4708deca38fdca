import type { ReactNode } from "react";

/** Drawn, since the content security policy allows no style attribute. `share` is from 0 to 1. */
export function Bar({ share, className }: { readonly share: number; readonly className: string }): ReactNode {
  return (
    <svg aria-hidden className={`block h-2 w-full ${className}`}>
      <rect width={`${100 * share}%`} height="100%" rx="2" />
    </svg>
  );
}
