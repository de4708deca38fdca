import type { ReactNode } from "react";
import { recordEarlyTyping } from "@/lib/form/early-typing";
import { InlineScript } from "./inline-script";

export function EarlyTypingScript({ prefix }: { readonly prefix: string }): ReactNode {
  return <InlineScript run={recordEarlyTyping} argument={prefix} />;
}
