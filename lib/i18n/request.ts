import { getRequestConfig } from "next-intl/server";
import { LANGUAGE, messages } from "./catalogue";

// Instants are formatted in their call's zone, never by next-intl; naming one keeps the server's own out of pages.
export default getRequestConfig(() => ({ locale: LANGUAGE, messages, timeZone: "UTC" }));
