import { withoutAnswers } from "@/lib/db/failures";
import type { Download } from "@/lib/exports/download";

function dispositionOf(name: string): string {
  const plain = name.replace(/[^\w .()-]/gu, "_");
  const encoded = encodeURIComponent(name).replace(
    /['()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
  return `attachment; filename="${plain}"${plain === name ? "" : `; filename*=UTF-8''${encoded}`}`;
}

/** Pulls only as fast as the reader takes. A failure on the way cuts the connection, so half a file never looks whole. */
export function download({ name, type, size, content }: Download): Response {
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
      "Content-Disposition": dispositionOf(name),
      // Whatever a browser makes of it, it runs nothing.
      "Content-Security-Policy": "sandbox; default-src 'none'",
      ...(size !== undefined && { "Content-Length": String(size) }),
      "Cache-Control": "no-store",
    },
  });
}
