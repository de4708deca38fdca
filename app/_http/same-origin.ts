import { settings } from "../../lib/config/settings";

/** A write that another site made a browser send, cookies and all. Programs send neither header. */
export function isCrossOriginWrite(method: string, header: (name: string) => string | null): boolean {
  if (method === "GET" || method === "HEAD" || /^bearer /i.test(header("authorization") ?? "")) return false;
  const site = header("sec-fetch-site");
  if (site !== null) return site !== "same-origin" && site !== "none";
  const origin = header("origin");
  const host = header("x-forwarded-host") ?? header("host");
  return origin !== null && origin !== settings().appUrl && URL.parse(origin)?.host !== host;
}
