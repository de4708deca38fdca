import { database } from "../db/client";
import { languageOf } from "../i18n/languages";
import { fail, ok, type Result } from "../validation/result";
import type { Actor } from "./actor";
import { addressOf } from "./arrival";
import { tokenIn } from "./cookies";
import { signedInStaff } from "./staff-sessions";
import { hashToken } from "./tokens";

async function identifyApplicant(headers: Headers): Promise<Actor> {
  const [signedIn, guest] = [tokenIn(headers, "applicant"), tokenIn(headers, "visitor")];
  const session =
    signedIn &&
    (await database().applicantSession.findUnique({
      where: { tokenHash: hashToken(signedIn), expiresAt: { gt: new Date() } },
      include: { applicant: true },
    }));
  if (!session) return { visitorHash: guest && hashToken(guest) };
  return {
    visitorHash: session.applicant.visitorHash,
    applicant: { email: session.applicant.email, sessionHash: session.tokenHash },
  };
}

export async function identifyBrowser(headers: Headers): Promise<Actor> {
  return {
    ...(await identifyApplicant(headers)),
    staff: await signedInStaff(headers),
    address: addressOf(headers),
    language: languageOf(headers),
  };
}

/** A bearer token stands alone: cookies that come with it are ignored. */
export async function identify(headers: Headers): Promise<Result<Actor>> {
  const authorization = headers.get("authorization") ?? "";
  // Any other scheme is meant for a proxy in front, such as one that guards a trial site.
  if (!/^bearer\b/i.test(authorization)) return ok(await identifyBrowser(headers));

  const address = addressOf(headers);
  const where = { tokenHash: hashToken(authorization.slice("bearer".length).trim()) };
  const link = await database().draftLink.findUnique({ where, select: { id: true } });
  if (link) return ok({ linkId: link.id, address, language: languageOf(headers) });
  const token = await database().apiToken.findUnique({ where, include: { user: true } });
  if (!token || token.user?.disabled) return fail("token_unknown");
  const { id, name, role } = token.user ?? { ...token, name: token.label };
  return ok({ staff: { id, name, role }, address });
}
