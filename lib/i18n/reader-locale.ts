/** For spelling out dates, whose months must be in the reader's language. Amounts keep the call's locale, in which they are typed. */
export function forReader<Style extends { readonly locale: string }>(style: Style, language: string): Style {
  return style.locale.startsWith(language)
    ? style
    : { ...style, locale: language === "en" ? "en-GB" : language };
}
