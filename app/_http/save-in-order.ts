import type { Batch, SaveRequest } from "@/lib/domain/draft/changes";
import type { Saved } from "@/lib/use-cases/drafts/save-draft";
import type { Result } from "@/lib/validation/result";

/** Each batch is a save of its own. A refusal stops the rest, which may build on what was refused. */
export async function saveInOrder(
  { earlier = [], ...last }: SaveRequest,
  save: (batch: Batch) => Promise<Result<Saved>>,
): Promise<Result<Saved>> {
  for (const batch of earlier) {
    const saved = await save(batch);
    if (!saved.ok) return saved;
  }
  return save(last);
}
