import { notFound } from "next/navigation";
import type { ReactNode } from "react";
import { StrandedChanges } from "@/components/draft/stranded-changes";
import { RefusalPage } from "@/components/ui/refusal-page";
import type { Err } from "@/lib/validation/result";

const EXPLAINED = [
  "link_revoked",
  "link_expired",
  "draft_unreadable",
  "already_submitted",
  "role_too_low",
] as const;

/** Those who have held the draft are told what became of it. To anyone else it does not exist. */
export function refuseDraft(draftId: string, { errors }: Err): ReactNode {
  const why = EXPLAINED.find((code) => code === errors[0]?.code) ?? notFound();
  return (
    <RefusalPage why={why}>
      {why === "draft_unreadable" && <p className="mb-8 font-mono text-base">{draftId}</p>}
      {why !== "role_too_low" && (
        <StrandedChanges draftId={draftId} reason={why === "already_submitted" ? "submitted" : "noAccess"} />
      )}
    </RefusalPage>
  );
}
