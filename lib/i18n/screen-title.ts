import type { Screen } from "../form/places";
import type { Translate } from "./translate";

export function screenTitle(screen: Screen, t: Translate): string {
  return t(
    screen === "overview"
      ? "navigation.overview"
      : screen === "check"
        ? "check.title"
        : `pages.${screen}.title`,
  );
}
