import { createTranslator } from "next-intl";
import messages from "./messages/en.json";
import type { Translate } from "./translate";

export const LANGUAGE = "en";
export { messages };

/** For text made outside React: API refusals, snapshots and the command line. */
export const translate: Translate = createTranslator({ locale: LANGUAGE, messages });
