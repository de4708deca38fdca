import Negotiator from "negotiator";

/** Each by its own name. The first is the one in which snapshots are stored and staff work. */
export const LANGUAGE_NAMES = { en: "English", es: "Español" } as const;

export type Language = keyof typeof LANGUAGE_NAMES;

export const LANGUAGES = Object.keys(LANGUAGE_NAMES) as Language[];
export const LANGUAGE_COOKIE = "faircopy_language";

export const languageNamed = (name: unknown): Language | undefined =>
  LANGUAGES.find((language) => language === name);

/** The one that was chosen with the switch, or else the best of those that the browser asks for. */
export function languageOf(headers: Headers): Language | undefined {
  const chosen = new RegExp(`(?:^|;\\s*)${LANGUAGE_COOKIE}=(\\w+)`).exec(headers.get("cookie") ?? "")?.[1];
  const wanted = new Negotiator({
    headers: { "accept-language": headers.get("accept-language") ?? "" },
  }).languages();
  return [chosen, ...wanted.map((tag) => tag.toLowerCase().split("-")[0])].map(languageNamed).find(Boolean);
}
