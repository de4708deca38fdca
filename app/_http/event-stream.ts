import type { Result } from "@/lib/validation/result";
import { failureOf } from "./route";

// Keeps proxies from closing an idle stream, and catches what no event announces, such as a link expiring.
const HEARTBEAT_MS = 15_000;

/** Server-sent events: the whole state each time it changes, until `read` is refused. */
export function eventStream(
  read: () => Promise<Result<unknown>>,
  watch: (onChange: () => void) => () => void,
): Response {
  let open = true;
  let stop = (): void => undefined;

  const start = (controller: ReadableStreamDefaultController<string>): void => {
    let sent: string | undefined;
    let reading = false;
    let outdated = false;

    // Changes that come during a read are folded into one more read.
    const update = async (): Promise<void> => {
      outdated = true;
      if (reading) return;
      reading = true;
      while (outdated && open) {
        outdated = false;
        const state = await read().catch(failureOf);
        if (!open) return;
        // A reader that has stopped reading is let go, and catches up when it returns.
        if (!state.ok || (controller.desiredSize ?? 0) < 0) {
          stop();
          return controller.close();
        }
        const data = JSON.stringify(state.value);
        if (data !== sent) controller.enqueue(`data: ${data}\n\n`);
        sent = data;
      }
      reading = false;
    };

    const unwatch = watch(() => void update());
    const heartbeat = setInterval(() => {
      sent = undefined;
      void update();
    }, HEARTBEAT_MS);
    stop = () => {
      open = false;
      unwatch();
      clearInterval(heartbeat);
    };
    void update();
  };

  const events = new ReadableStream<string>({ start, cancel: () => stop() }, { highWaterMark: 100 });
  return new Response(events.pipeThrough(new TextEncoderStream()), {
    // Neither Next nor nginx may compress or buffer it.
    headers: {
      "Content-Type": "text/event-stream",
      "Cache-Control": "no-store, no-transform",
      "X-Accel-Buffering": "no",
    },
  });
}
