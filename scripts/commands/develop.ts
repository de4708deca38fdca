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
  LOG_LEVEL: undefined,
};

async function passes(args: string[], env: Record<string, string> = {}): Promise<boolean> {
  const outcome = await runProgram(process.execPath, args, { cwd: ROOT, env: { ...UNSET, ...env } });
  if (outcome === "interrupted") throw new Interruption();
  return outcome === "succeeded";
}

async function withBrowser(args: string[]): Promise<boolean> {
  const chromium = await findOrInstallChromium();
  await buildIfChanged();
  return passes(args, { CHROMIUM_PATH: chromium });
}

const drill = (args: string[]): Promise<boolean> =>
  withBrowser(["--import=tsx", "test/drill/run.ts", ...args]);

const SUITES: Readonly<Record<string, (args: string[]) => Promise<boolean>>> = {
  unit: (args) => passes(["node_modules/vitest/vitest.mjs", "run", ...args]),
  browser: (args) => withBrowser([PLAYWRIGHT, "test", "--project=browser", ...args]),
  install: (args) => withBrowser([PLAYWRIGHT, "test", "--project=install", ...args]),
  drill: (args) => drill(["--short", ...args]),
};

/** The suite that is named, with further arguments for it. Otherwise all but `install`, which fetches every package afresh. */
async function test([suite, ...rest]: string[]): Promise<boolean | undefined> {
  if (suite !== undefined) return Object.hasOwn(SUITES, suite) ? SUITES[suite]?.(rest) : undefined;
  const results = [];
  for (const each of ["unit", "browser", "drill"]) results.push(await SUITES[each]?.([]));
  return results.every(Boolean);
}

/** What only a checkout can do. The exit code, or `undefined` if the words name none of it. */
export async function developerCommand([command = "", ...args]: string[]): Promise<number | undefined> {
  const commands: Readonly<Record<string, () => Promise<boolean | undefined>>> = {
    test: () => test(args),
    drill: () => drill(args),
    bench: () => withBrowser(["--import=tsx", "test/bench/run.ts", ...args]),
    "record-release": () => withBrowser(["--import=tsx", "test/releases/record.ts"]),
    build: () => buildIfChanged().then(() => true),
  };
  const passed = Object.hasOwn(commands, command) ? await commands[command]?.() : undefined;
  return passed === undefined ? undefined : Number(!passed);
}
