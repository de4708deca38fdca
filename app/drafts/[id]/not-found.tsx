"use client";

import { useParams } from "next/navigation";
import type { ReactNode } from "react";
import { StrandedChanges } from "@/components/draft/stranded-changes";
import { RefusalPage } from "@/components/ui/refusal-page";

export default function DraftNotFound(): ReactNode {
  return (
    <RefusalPage why="draft_not_found">
      <StrandedChanges draftId={useParams<{ id: string }>().id} reason="noAccess" />
    </RefusalPage>
  );
}
