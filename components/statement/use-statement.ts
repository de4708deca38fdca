import { useEffect, useState } from "react";
import { useDraftScope } from "@/components/draft/draft-context";
import { MAX_STATEMENT_MEGABYTES } from "@/lib/domain/draft/files";
import type { Reply } from "@/lib/form/saving-api";
import { sendFile } from "@/lib/form/send-file";
import type { StatementAnswers, StatementPreview } from "@/lib/form/statement-api";
import type { Problem } from "@/lib/validation/result";

export interface Reading {
  readonly file: File;
  readonly answers: StatementAnswers;
}

interface Outcome {
  readonly of: Reading;
  readonly preview?: StatementPreview;
  readonly problem?: Problem;
}

export function problemIn(reply: Exclude<Reply<unknown>, { kind: "ok" }>): Problem {
  return reply.kind === "refused" ? reply.problem : { path: "", code: "statement_unanswered", args: {} };
}

/** Has the server read the file, and again whenever an answer changes. The last preview stays on screen meanwhile. */
export function usePreview(reading: Reading | undefined): Omit<Outcome, "of"> & { readonly busy: boolean } {
  const { session } = useDraftScope();
  const [outcome, setOutcome] = useState<Outcome>();
  useEffect(() => {
    if (!reading) return;
    const stop = new AbortController();
    const read = async (): Promise<Omit<Outcome, "of">> => {
      const args = { limit: MAX_STATEMENT_MEGABYTES };
      if (reading.file.size > args.limit * 2 ** 20) {
        const code = /^image\/|pdf$/.test(reading.file.type)
          ? "statement_is_document"
          : "statement_too_large";
        return { problem: { path: "", code, args } };
      }
      // What has just been typed counts among the transactions that are already there.
      await session.flush();
      const url = `${session.api.url}/statement-preview?${new URLSearchParams(reading.answers)}`;
      const reply = await sendFile<StatementPreview>(url, reading.file, stop.signal);
      return reply.kind === "ok" ? { preview: reply.value } : { problem: problemIn(reply) };
    };
    void read().then((news) => {
      if (!stop.signal.aborted)
        setOutcome((last) => ({
          of: reading,
          preview: last?.of.file === reading.file ? last.preview : undefined,
          ...news,
        }));
    });
    return () => stop.abort();
  }, [session, reading]);
  const busy = reading !== undefined && outcome?.of !== reading;
  return outcome && outcome.of.file === reading?.file
    ? { preview: outcome.preview, problem: busy ? undefined : outcome.problem, busy }
    : { busy };
}
