type Handler = (request: Request, context: { params: Promise<object> }) => Promise<Response>;

// Shared between the web server's copy of this module and Next's.
const shared = globalThis as { faircopyShortcuts?: Map<string, Handler> };
const handlers = (shared.faircopyShortcuts ??= new Map<string, Handler>());

const OF_DRAFT = /^\/api\/v1\/drafts\/([\da-f-]{36})(\/[a-z]+)?(?:\?|$)/;

/**
 * Lets the web server call a draft's route handler itself, once Next has loaded it. Next's routing takes as long as
 * a save does. The handler must use nothing of Next's, and answer with a small body.
 */
export function withShortcut<Route extends Handler>(method: string, rest: string, handler: Route): Route {
  handlers.set(`${method} ${rest}`, handler);
  return handler;
}

export function shortcutFor(
  method: string,
  url: string,
): ((request: Request) => Promise<Response>) | undefined {
  const [, id, rest = ""] = OF_DRAFT.exec(url) ?? [];
  const handler = id === undefined ? undefined : handlers.get(`${method} ${rest}`);
  return handler && ((request) => handler(request, { params: Promise.resolve({ id }) }));
}
