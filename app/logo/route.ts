import { route } from "@/app/_http/route";
import { dispatch } from "@/lib/use-cases/dispatch";
import { map } from "@/lib/validation/result";

export const GET = route(async ({ actor }) =>
  map(await dispatch({ type: "getLogo" }, actor), ({ bytes, type }) => {
    // An SVG that is opened by itself must not run as a page of this site.
    const inert = {
      "Content-Security-Policy": "sandbox; default-src 'none'; style-src 'unsafe-inline'; img-src data:",
    };
    return new Response(bytes, {
      headers: { "Content-Type": type, "Cache-Control": "public, max-age=31536000", ...inert },
    });
  }),
);
