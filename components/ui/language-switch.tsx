import { useLocale } from "next-intl";
import type { ReactNode } from "react";
import { LANGUAGE_NAMES, LANGUAGES } from "@/lib/i18n/languages";
import { InlineScript } from "./inline-script";

/** A draft changes its address without loading a page, and no referrer is sent. */
function noteAddress(id: string): void {
  document.getElementById(id)?.addEventListener("formdata", ({ formData }: Partial<FormDataEvent>) => {
    formData?.set("back", location.pathname + location.search);
  });
}

export function LanguageSwitch({ address }: { readonly address: string }): ReactNode {
  const current = useLocale();
  return (
    <form
      id="language"
      method="post"
      action="/language"
      className="language-switch flex shrink-0 gap-4 text-base"
    >
      <input type="hidden" name="back" value={address} />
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
      <InlineScript run={noteAddress} argument="language" />
    </form>
  );
}
