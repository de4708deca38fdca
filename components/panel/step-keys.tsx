"use client";

import { useEffect, useSyncExternalStore, type ReactNode } from "react";

const SWITCHED_OFF = "faircopy:step-keys-off";
const LINKS: Readonly<Record<string, string>> = { j: "#next-application", k: "#previous-application" };

function subscribe(onChange: () => void): () => void {
  window.addEventListener("storage", onChange);
  return () => window.removeEventListener("storage", onChange);
}

function isOn(): boolean {
  try {
    return localStorage.getItem(SWITCHED_OFF) === null;
  } catch {
    return false;
  }
}

function step({ key, target, ctrlKey, metaKey, altKey }: KeyboardEvent): void {
  const typing =
    target instanceof Element && target.matches("textarea,select,input:not([type=radio],[type=checkbox])");
  const link = LINKS[key.toLowerCase()];
  // A click, so that leaving waits for the last save.
  if (link && !typing && !ctrlKey && !metaKey && !altKey) document.querySelector<HTMLElement>(link)?.click();
}

/** J and K follow the links to the next and previous application. Speech input sets off such keys, hence the switch. */
export function StepKeys({ label }: { readonly label: string }): ReactNode {
  const on = useSyncExternalStore(subscribe, isOn, () => undefined);
  useEffect(() => {
    if (on) window.addEventListener("keydown", step);
    return () => window.removeEventListener("keydown", step);
  }, [on]);
  const toggle = (): void => {
    if (on) localStorage.setItem(SWITCHED_OFF, "");
    else localStorage.removeItem(SWITCHED_OFF);
    window.dispatchEvent(new StorageEvent("storage"));
  };
  return (
    <label
      className={`flex items-center gap-2 text-muted max-sm:hidden ${on === undefined ? "invisible" : ""}`}
    >
      <input type="checkbox" checked={on ?? false} onChange={toggle} className="size-4 accent-accent" />
      {label}
    </label>
  );
}
