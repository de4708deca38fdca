import type { Batch, SaveRequest } from "@/lib/domain/draft/changes";
import type { Saved } from "@/lib/use-cases/drafts/save-draft";
import { map, type Result } from "@/lib/validation/result";

/** Each batch is a save of its own. A refusal stops the rest, which may build on what was refused. */
export async function saveInOrder(
  { earlier = [], ...last }: SaveRequest,
  save: (batch: Batch) => Promise<Result<Saved>>,
): Promise<Result<Saved>> {
  let versionMade: number | undefined;
  for (const batch of earlier) {
    const saved = await save(batch);
    if (!saved.ok) return saved;
    if (saved.value.changed) versionMade = saved.value.version;
  }
  return map(await save(last), (saved) => ({
    ...saved,
    changed: saved.changed || saved.version === versionMade,
  }));
}
