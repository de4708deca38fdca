import type { Metadata } from "next";
import { NextIntlClientProvider } from "next-intl";
import { getLocale, getMessages, getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import "./globals.css";

// Every page depends on who asks, and there is no database at build time.
export const dynamic = "force-dynamic";

const SERVER_ONLY_MESSAGES = ["cli", "setup", "sampleCall", "staff", "link"];

export async function generateMetadata(): Promise<Metadata> {
  const t = await getTranslations("common");
  return { title: { default: t("product"), template: t("pageTitle", { page: "%s" }) } };
}

export default async function RootLayout({ children }: { readonly children: ReactNode }): Promise<ReactNode> {
  const t = await getTranslations("common");
  const messages = Object.entries(await getMessages()).filter(
    ([namespace]) => !SERVER_ONLY_MESSAGES.includes(namespace),
  );
  return (
    <html lang={await getLocale()}>
      <body>
        <header className="bg-accent-dark py-3">
          <div className="frame flex items-baseline justify-between gap-4 [&_a]:text-white [&_a]:outline-white">
            <a href="#main" className="sr-only focus:not-sr-only">
              {t("skipToContent")}
            </a>
            <a href="/" className="mr-auto font-serif text-2xl font-semibold no-underline">
              {t("product")}
            </a>
          </div>
        </header>
        <NextIntlClientProvider messages={Object.fromEntries(messages)}>{children}</NextIntlClientProvider>
        <footer className="border-t border-line py-5 text-base">
          <div className="frame flex gap-6">
            <a href="/">{t("home")}</a>
            <a href="/staff">{t("forStaff")}</a>
          </div>
        </footer>
      </body>
    </html>
  );
}
