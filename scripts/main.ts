import { parseArgs } from "node:util";
import { readSettings, type Settings } from "../lib/config/settings";
import { STAFF_ROLES, type StaffRole } from "../lib/domain/access";
import { translate as t } from "../lib/i18n/catalogue";
import { demo } from "./commands/demo";
import { checkDrafts } from "./commands/drafts";
import { createToken, inviteStaff, resetPassword } from "./commands/staff";
import { start } from "./commands/start";
import { test } from "./commands/test";
import { withDatabase } from "./startup/open-database";
import { codeOf, Interruption, orRefuse, reasonOf, Refusal } from "./startup/refusal";
import { stopSignal } from "./startup/stop-signal";

const USAGE_ERROR = 2;
const INTERRUPTED = 130;

function roleFrom(typed: string | undefined): StaffRole {
  const role = STAFF_ROLES.find((each) => each === typed);
  if (!role) throw new Refusal(t("cli.roleNeeded"));
  return role;
}

function onDatabase(settings: Settings, work: () => Promise<number>): Promise<number> {
  // With signals caught, a short command ends in its own time and stops the database after it.
  stopSignal();
  return withDatabase(settings, () => undefined, work);
}

/** The exit code, or `undefined` if the words name no command. */
async function run(args: string[]): Promise<number | undefined> {
  if (args[0] === "test") return test(args.slice(1));
  const options = {
    role: { type: "string" },
    email: { type: "string" },
    "clear-totp": { type: "boolean" },
    help: { type: "boolean", short: "h" },
  } as const;
  const { positionals, values } = parseArgs({ args, options, allowPositionals: true });
  const command = positionals.join(" ");
  if (values.help || command === "help") {
    console.log(t("cli.usage"));
    return 0;
  }

  const settings = orRefuse(readSettings());
  switch (command) {
    case "start":
    case "dev":
      return start(settings, { dev: command === "dev" });
    case "token create": {
      const role = roleFrom(values.role);
      return onDatabase(settings, () => createToken(role));
    }
    case "staff invite": {
      const role = roleFrom(values.role);
      return onDatabase(settings, () => inviteStaff(role));
    }
    case "staff reset-password":
      return onDatabase(settings, () => resetPassword(values.email ?? "", values["clear-totp"]));
    case "demo":
      return onDatabase(settings, demo);
    case "drafts check":
      return onDatabase(settings, checkDrafts);
    default:
      return undefined;
  }
}

export async function main(args: string[]): Promise<number> {
  try {
    const code = await run(args);
    if (code === undefined) console.error(t("cli.usage"));
    return code ?? USAGE_ERROR;
  } catch (error) {
    if (error instanceof Interruption) return INTERRUPTED;
    const misused = codeOf(error)?.startsWith("ERR_PARSE_ARGS");
    if (!misused && !(error instanceof Refusal)) throw error;
    console.error(misused ? `${reasonOf(error).split(". ")[0]}\n\n${t("cli.usage")}` : reasonOf(error));
    return misused ? USAGE_ERROR : 1;
  }
}
