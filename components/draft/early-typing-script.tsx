import type { ReactNode } from "react";
import { recordEarlyTyping } from "@/lib/form/early-typing";

/** Inside a div, so that it runs when the document loads and React never tries to run it. */
export function EarlyTypingScript({ prefix }: { readonly prefix: string }): ReactNode {
  const __html = `<script>(${recordEarlyTyping.toString()})(${JSON.stringify(prefix)})</script>`;
  return <div hidden dangerouslySetInnerHTML={{ __html }} />;
}
