import { useLocale } from "next-intl";
import type { ReactNode } from "react";
import { LANGUAGE_NAMES, LANGUAGES } from "@/lib/i18n/languages";

export function LanguageSwitch(): ReactNode {
  const current = useLocale();
  return (
    <form method="post" action="/language" className="language-switch flex shrink-0 gap-4 text-base">
      {LANGUAGES.filter((language) => language !== current).map((language) => (
        <button
          key={language}
          name="language"
          value={language}
          lang={language}
          className="link-button text-white outline-white"
        >
          {LANGUAGE_NAMES[language]}
        </button>
      ))}
    </form>
  );
}
