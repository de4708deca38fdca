import { AsyncLocalStorage } from "node:async_hooks";
import type { ServerResponse } from "node:http";

// Shared between the start-up script's copy of this module and Next's.
const shared = globalThis as { faircopyExchange?: AsyncLocalStorage<ServerResponse> };

/** The response that is being made, for what Next gives a page no way to reach. */
export const exchange = (shared.faircopyExchange ??= new AsyncLocalStorage());
