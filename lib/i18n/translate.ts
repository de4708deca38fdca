import type { useTranslations } from "next-intl";
import type messages from "./messages/en.json";

declare module "next-intl" {
  interface AppConfig {
    Messages: typeof messages;
  }
}

/** A translator at the root of the catalogue. */
export type Translate = ReturnType<typeof useTranslations<never>>;
export type MessageKey = Parameters<Translate>[0];
