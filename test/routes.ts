const ROUTE_FILES = import.meta.glob("../app/api/v1/**/route.ts", { eager: true });

const ROUTES = Object.entries(ROUTE_FILES).map(([file, handlers]) => ({
  pattern: new RegExp(
    `^${file.slice("../app".length, -"/route.ts".length).replace(/\[(\w+)\]/g, "(?<$1>[^/]+)")}$`,
  ),
  handlers,
}));

/** `fetch`, answered in this process by the real route handlers. */
export function fetchRoute(url, init = {}) {
  const request = new Request(new URL(url, "http://127.0.0.1:3000"), init);
  const { pathname } = new URL(request.url);
  const { pattern, handlers } = ROUTES.find((route) => route.pattern.test(pathname));
  return handlers[request.method](request, { params: Promise.resolve({ ...pattern.exec(pathname).groups }) });
}

export async function callApi(method, path, { token, json, body = JSON.stringify(json), headers } = {}) {
  const response = await fetchRoute(`/api/v1${path}`, {
    method,
    body,
    duplex: "half",
    headers: {
      "content-type": "application/json",
      ...(token && { authorization: `Bearer ${token}` }),
      ...headers,
    },
  });
  return { status: response.status, body: response.status === 204 ? null : await response.json() };
}
