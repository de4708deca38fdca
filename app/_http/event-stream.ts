import type { Result } from "@/lib/validation/result";
import { failureOf } from "./route";

// Keeps proxies from closing an idle stream, and catches what no event announces, such as a link expiring.
const HEARTBEAT_MS = 15_000;

/** With `amend`, the change is known, and the state need not be read again. */
type OnChange<State> = (amend?: (state: State) => State) => void;

/** Server-sent events: the whole state each time it changes, until `read` is refused. */
export function eventStream<State>(
  read: () => Promise<Result<State>>,
  watch: (onChange: OnChange<State>) => () => void,
): Response {
  let open = true;
  let stop = (): void => undefined;

  const start = (controller: ReadableStreamDefaultController<Uint8Array>): void => {
    let last: { state: State; data: string } | undefined;
    let reading = false;
    let outdated = false;

    const send = (result: Result<State>): void => {
      if (!open) return;
      // A reader that has stopped reading is let go, and catches up when it returns.
      if (!result.ok || (controller.desiredSize ?? 0) < 0) {
        stop();
        return controller.close();
      }
      const data = JSON.stringify(result.value);
      if (data !== last?.data) controller.enqueue(Buffer.from(`data: ${data}\n\n`));
      last = { state: result.value, data };
    };
    // Changes that come during a read are folded into one more read.
    const update = async (): Promise<void> => {
      outdated = true;
      if (reading) return;
      reading = true;
      while (outdated && open) {
        outdated = false;
        send(await read().catch(failureOf));
      }
      reading = false;
    };

    const unwatch = watch((amend) =>
      amend && last && !reading ? send({ ok: true, value: amend(last.state) }) : void update(),
    );
    const heartbeat = setInterval(() => {
      last = undefined;
      void update();
    }, HEARTBEAT_MS);
    stop = () => {
      open = false;
      unwatch();
      clearInterval(heartbeat);
    };
    void update();
  };

  return new Response(
    new ReadableStream<Uint8Array>({ start, cancel: () => stop() }, { highWaterMark: 100 }),
    {
      // Neither Next nor nginx may compress or buffer it.
      headers: {
        "Content-Type": "text/event-stream",
        "Cache-Control": "no-store, no-transform",
        "X-Accel-Buffering": "no",
      },
    },
  );
}
