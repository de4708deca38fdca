import { withoutAnswers } from "@/lib/db/failures";
import type { Download } from "@/lib/exports/download";

/** Pulls only as fast as the reader takes. A failure on the way cuts the connection, so half a file never looks whole. */
export function download({ name, type, content }: Download): Response {
  const chunks = content[Symbol.asyncIterator]();
  const body = new ReadableStream<Uint8Array>({
    async pull(controller) {
      const next = await chunks.next().catch((error: unknown) => {
        throw withoutAnswers(error, "a download");
      });
      if (next.done) controller.close();
      else controller.enqueue(next.value);
    },
    cancel: async () => void (await chunks.return?.()),
  });
  return new Response(body, {
    headers: {
      "Content-Type": type,
      "Content-Disposition": `attachment; filename="${name}"`,
      "Cache-Control": "no-store",
    },
  });
}
