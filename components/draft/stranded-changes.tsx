"use client";

import { useTranslations } from "next-intl";
import { useEffect, useState, type ReactNode } from "react";
import { DraftApi } from "@/lib/form/draft-api";
import { changesIn, typedTexts, type Unsent } from "@/lib/form/outbox";
import { keyPrefix, readUnsent, storedKeys, writeUnsent } from "@/lib/form/unsent-store";
import { UnsavedTexts } from "./unsaved-texts";

/** Drops the batches that the server acknowledges: it had them already, and only its reply was lost. */
async function stillUnsent(draftId: string, key: string): Promise<[string, Unsent][]> {
  const unsent = readUnsent(key);
  if (!unsent) return [];
  const batches = [...unsent.batches];
  while (batches[0] && (await new DraftApi(draftId).save(batches[0])).kind === "ok") batches.shift();
  if (batches.length < unsent.batches.length) writeUnsent(key, { ...unsent, batches });
  return [[key, { ...unsent, batches }]];
}

/** Shows what this browser never got to save, on pages that stand in for a draft which it can no longer edit. */
export function StrandedChanges({
  draftId,
  reason,
}: {
  readonly draftId: string;
  readonly reason: "submitted" | "noAccess";
}): ReactNode {
  const t = useTranslations();
  const [records, setRecords] = useState<[string, Unsent][]>([]);
  useEffect(() => {
    void Promise.all(storedKeys(keyPrefix(draftId)).map((key) => stillUnsent(draftId, key))).then((found) =>
      setRecords(found.flat()),
    );
  }, [draftId]);

  const changes = records.flatMap(([, unsent]) => changesIn(unsent));
  const discard = (): void => {
    for (const [key] of records) localStorage.removeItem(key);
    setRecords([]);
  };
  return (
    typedTexts(changes).length > 0 && (
      <UnsavedTexts reason={t(`unsaved.${reason}`)} changes={changes} onDiscard={discard} />
    )
  );
}
