import type { ReactNode } from "react";
import { RefusalPage } from "@/components/ui/refusal-page";

export default function NotFound(): ReactNode {
  return <RefusalPage why="not_found" />;
}
