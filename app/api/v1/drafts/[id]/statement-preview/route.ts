import { endpoint } from "@/app/_http/endpoint";
import { readBytes } from "@/app/_http/read-body";
import { json } from "@/app/_http/refusals";
import { answers, preview } from "@/app/api/v1/_schemas/statements";
import { MAX_STATEMENT_MEGABYTES } from "@/lib/domain/draft/files";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";
import { wordPreview } from "./word-preview";

export const POST = endpoint(
  {
    summary: "Read a bank statement, and change nothing",
    who: "editor",
    query: answers,
    file: true,
    replies: { 200: preview },
  },
  async ({ request, params, query, actor, t }) => {
    const bytes = await readBytes(request, MAX_STATEMENT_MEGABYTES, "statement_too_large");
    if (!bytes.ok) return bytes;
    const read = await dispatch(
      { type: "previewStatement", draftId: params.id, bytes: bytes.value, answers: query },
      actor,
    );
    return map(read, (value) => json(wordPreview(value, query.rate, t)));
  },
);
