import { expect } from "vitest";
import { refusal } from "../app/api/v1/_schemas/replies";

const ROUTE_FILES = import.meta.glob("../app/api/v1/**/route.ts", { eager: true });

const ROUTES = Object.entries(ROUTE_FILES).map(([file, handlers]) => ({
  pattern: new RegExp(
    `^${file.slice("../app".length, -"/route.ts".length).replace(/\[(\w+)\]/g, "(?<$1>[^/]+)")}$`,
  ),
  handlers,
}));

/** `fetch`, answered in this process by the real route handlers. */
export function fetchRoute(url, init = {}) {
  return prepare(url, init).send();
}

function prepare(url, init) {
  const request = new Request(new URL(url, "http://127.0.0.1:3000"), init);
  const { pathname } = new URL(request.url);
  const { pattern, handlers } = ROUTES.find((route) => route.pattern.test(pathname));
  const handler = handlers[request.method];
  const params = Promise.resolve({ ...pattern.exec(pathname).groups });
  return { operation: handler.operation, send: () => handler(request, { params }) };
}

/** Also checks the reply against what the OpenAPI document says of it. */
export async function callApi(method, path, { token, json, body = JSON.stringify(json), headers } = {}) {
  const { operation, send } = prepare(`/api/v1${path}`, {
    method,
    body,
    duplex: "half",
    headers: {
      "content-type": "application/json",
      ...(token && { authorization: `Bearer ${token}` }),
      ...headers,
    },
  });
  const response = await send();
  const shape = response.ok ? operation.replies[response.status] : refusal;
  if (shape === undefined) throw new Error(`${method} ${path} does not declare ${response.status}`);
  if (typeof shape === "string") expect(response.headers.get("content-type")).toContain(shape);
  const reply =
    shape === null
      ? null
      : typeof shape === "string"
        ? Buffer.from(await response.arrayBuffer())
        : await response.json();
  shape?.parse?.(reply);
  return { status: response.status, body: reply };
}
