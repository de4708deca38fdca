import { database } from "../db/client";
import { fail, ok, type Result } from "../validation/result";
import type { Actor } from "./actor";
import { signedInStaff } from "./staff-sessions";
import { hashToken } from "./tokens";
import { visitorTokenIn } from "./visitor-cookie";

export async function identifyBrowser(headers: Headers): Promise<Actor> {
  const token = visitorTokenIn(headers);
  return { visitorHash: token && hashToken(token), staff: await signedInStaff(headers) };
}

/** A bearer token stands alone: cookies that come with it are ignored. */
export async function identify(headers: Headers): Promise<Result<Actor>> {
  const authorization = headers.get("authorization") ?? "";
  // Any other scheme is meant for a proxy in front, such as one that guards a trial site.
  if (!/^bearer\b/i.test(authorization)) return ok(await identifyBrowser(headers));

  const where = { tokenHash: hashToken(authorization.slice("bearer".length).trim()) };
  const link = await database().draftLink.findUnique({ where, select: { id: true } });
  if (link) return ok({ linkId: link.id });
  const token = await database().apiToken.findUnique({ where });
  return token ? ok({ staff: { id: token.id, name: "", role: token.role } }) : fail("token_unknown");
}
