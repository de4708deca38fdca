import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { translate as t } from "../../lib/i18n/catalogue";
import { ROOT } from "./prepare-checkout.mjs";
import { Interruption, Refusal } from "./refusal";
import { runProgram } from "./run-program.mjs";

const PROGRAM_NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

export const PLAYWRIGHT = path.join(ROOT, "node_modules/@playwright/test/cli.js");

function installed(): string | undefined {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const { chromium } = createRequire(import.meta.url)(
    "@playwright/test",
  ) as typeof import("@playwright/test");
  const onPath = PROGRAM_NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name)));
  return [...onPath, chromium.executablePath()].find((file) => existsSync(file));
}

async function attempt(program: string, args: string[]): Promise<void> {
  const outcome = await runProgram(program, args, {
    quiet: true,
    env: { DEBIAN_FRONTEND: "noninteractive" },
  });
  if (outcome === "interrupted") throw new Interruption();
}

/** `CHROMIUM_PATH` or PATH, else Playwright's download, else Debian's package when root. */
export async function findOrInstallChromium(): Promise<string> {
  const chosen = process.env.CHROMIUM_PATH;
  if (chosen && !existsSync(chosen)) throw new Refusal(t("cli.chromiumPathWrong", { file: chosen }));
  if (chosen) return chosen;

  const canUseApt = process.getuid?.() === 0 && existsSync("/usr/bin/apt-get");
  if (!installed()) {
    console.error(t("cli.downloadingChromium"));
    await attempt(process.execPath, [PLAYWRIGHT, "install", "--no-shell", "chromium"]);
    if (installed() && canUseApt) await attempt(process.execPath, [PLAYWRIGHT, "install-deps", "chromium"]);
  }
  if (!installed() && canUseApt) {
    console.error(t("cli.installingChromium"));
    await attempt("apt-get", ["update"]);
    await attempt("apt-get", ["install", "--yes", "--no-install-recommends", "chromium"]);
  }
  const found = installed();
  if (!found) throw new Refusal(t("cli.noChromium"));
  return found;
}
