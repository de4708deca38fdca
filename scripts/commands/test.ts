import { buildIfChanged } from "../startup/build";
import { findOrInstallChromium, PLAYWRIGHT } from "../startup/chromium";
import { ROOT } from "../startup/prepare-checkout.mjs";
import { Interruption } from "../startup/refusal";
import { runProgram } from "../startup/run-program.mjs";

// The tests make databases and servers of their own, and must never reach the real ones.
const UNSET = {
  DATABASE_URL: undefined,
  DATA_DIR: undefined,
  PORT: undefined,
  HOST: undefined,
  APP_URL: undefined,
  SMTP_URL: undefined,
  MAIL_FROM: undefined,
  TRUSTED_PROXIES: undefined,
  RATE_LIMIT_FACTOR: undefined,
};

async function passes(args: string[], env: Record<string, string> = {}): Promise<boolean> {
  const outcome = await runProgram(process.execPath, args, { cwd: ROOT, env: { ...UNSET, ...env } });
  if (outcome === "interrupted") throw new Interruption();
  return outcome === "succeeded";
}

const SUITES = {
  unit: (args: string[]): Promise<boolean> => passes(["node_modules/vitest/vitest.mjs", "run", ...args]),
  async browser(args: string[]): Promise<boolean> {
    const chromium = await findOrInstallChromium();
    await buildIfChanged();
    return passes([PLAYWRIGHT, "test", ...args], { CHROMIUM_PATH: chromium });
  },
};

/** Both suites, or the one that is named. Further arguments go to vitest or Playwright. */
export async function test([suite, ...rest]: string[]): Promise<number | undefined> {
  if (suite === "unit" || suite === "browser") return (await SUITES[suite](rest)) ? 0 : 1;
  if (suite !== undefined) return undefined;
  const results = [await SUITES.unit([]), await SUITES.browser([])];
  return results.every(Boolean) ? 0 : 1;
}
