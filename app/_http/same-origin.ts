import { settings } from "@/lib/config/settings";

/** A write that another site made a browser send, cookies and all. Programs send neither header. */
export function isCrossOriginWrite({ method, headers }: Request): boolean {
  if (method === "GET" || method === "HEAD" || /^bearer /i.test(headers.get("authorization") ?? ""))
    return false;
  const site = headers.get("sec-fetch-site");
  if (site !== null) return site !== "same-origin" && site !== "none";
  const origin = headers.get("origin");
  return origin !== null && origin !== settings().appUrl && URL.parse(origin)?.host !== headers.get("host");
}
