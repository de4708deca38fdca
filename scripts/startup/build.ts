import { createHash } from "node:crypto";
import { existsSync } from "node:fs";
import { readdir, readFile, rm, writeFile } from "node:fs/promises";
import path from "node:path";
import { translate as t } from "../../lib/i18n/catalogue";
import { ROOT } from "./prepare-checkout.mjs";
import { Interruption, Refusal } from "./refusal";
import { runProgram } from "./run-program.mjs";

const SOURCE_FOLDERS = ["app", "components", "lib"];
const SOURCE_FILES = ["package-lock.json", "next.config.mjs", "postcss.config.mjs", "tsconfig.json"];
const STAMP = path.join(ROOT, ".next", "source.sha256");

/** By content and not by date, since a checkout sets dates at will. */
async function hashSource(): Promise<string> {
  const listings = await Promise.all(
    SOURCE_FOLDERS.map((folder) =>
      readdir(path.join(ROOT, folder), { recursive: true, withFileTypes: true }),
    ),
  );
  const files = listings
    .flat()
    .filter((entry) => entry.isFile() && !entry.name.endsWith(".test.ts"))
    .map((entry) => path.relative(ROOT, path.join(entry.parentPath, entry.name)));
  const hash = createHash("sha256");
  for (const file of [...SOURCE_FILES, ...files.sort()])
    hash.update(file).update(await readFile(path.join(ROOT, file)));
  return hash.digest("hex");
}

export async function buildIfChanged(): Promise<void> {
  const hash = await hashSource();
  const built = existsSync(STAMP) && existsSync(path.join(ROOT, ".next", "BUILD_ID"));
  if (built && (await readFile(STAMP, "utf8")) === hash) return;

  console.error(t("cli.building"));
  await rm(STAMP, { force: true });
  const outcome = await runProgram(process.execPath, ["node_modules/next/dist/bin/next", "build"], {
    cwd: ROOT,
    env: { NODE_ENV: "production" },
    quiet: true,
  });
  if (outcome === "interrupted") throw new Interruption();
  if (outcome === "failed") throw new Refusal(t("cli.buildFailed"));
  await writeFile(STAMP, hash);
}
