import path from "node:path";
import proxyAddress from "proxy-addr";
import { combine, fail, map, ok, type Result } from "../validation/result";

export interface Settings {
  readonly port: number;
  readonly host: string;
  /** An origin, with no slash at its end. */
  readonly appUrl: string;
  readonly dataDir: string;
  readonly databaseUrl: string | undefined;
  readonly smtpUrl: string | undefined;
  readonly mailFrom: string | undefined;
  readonly trustedProxies: readonly string[];
  readonly rateLimitFactor: number;
  readonly logLevel: string | undefined;
}

type Environment = Readonly<Record<string, string | undefined>>;

function readPort(value: string): Result<number> {
  const valid = /^\d{1,5}$/.test(value) && Number(value) >= 1 && Number(value) <= 65535;
  return valid ? ok(Number(value)) : fail("setting_port", { value });
}

function readHost(value: string): Result<string> {
  return URL.canParse(originOf(value, 80)) && /^[\w.:-]+$/.test(value)
    ? ok(value)
    : fail("setting_host", { value });
}

function readAppUrl(value: string): Result<string> {
  const url = URL.parse(value);
  const valid = url && ["http:", "https:"].includes(url.protocol) && url.href === `${url.origin}/`;
  return valid ? ok(url.origin) : fail("setting_app_url", { value });
}

// This value and the next are not quoted back: they hold passwords.
function readDatabaseUrl(value: string): Result<string> {
  const valid = /^postgres(?:ql)?:\/\//.test(value) && URL.canParse(value.replace("@/", "@localhost/"));
  return valid ? ok(value) : fail("setting_database_url");
}

function readSmtpUrl(value: string): Result<string> {
  return /^smtps?:\/\/[^/]/.test(value) && URL.canParse(value) ? ok(value) : fail("setting_smtp_url");
}

function readMailFrom(value: string): Result<string> {
  return /^(?:[^\s@<>]+@[^\s@<>]+|[^<>\r\n]*<[^\s@<>]+@[^\s@<>]+>)$/.test(value)
    ? ok(value)
    : fail("setting_mail_from", { value });
}

function readProxies(value: string): Result<string[]> {
  const proxies = value
    .split(",")
    .map((each) => each.trim())
    .filter(Boolean);
  try {
    proxyAddress.compile(proxies);
    return ok(proxies);
  } catch {
    return fail("setting_trusted_proxies", { value });
  }
}

function readFactor(value: string): Result<number> {
  return Number(value) > 0 && Number(value) <= 100_000
    ? ok(Number(value))
    : fail("setting_rate_limit_factor", { value });
}

function readLogLevel(value: string): Result<string> {
  return /^(?:debug|info|warn|error)$/.test(value) ? ok(value) : fail("setting_log_level", { value });
}

function originOf(host: string, port: number): string {
  if (host === "0.0.0.0" || host === "::") return `http://localhost:${port}`;
  return `http://${host.includes(":") ? `[${host}]` : host}:${port}`;
}

/** A setting that is empty counts as unset. */
export function readSettings(env: Environment = process.env): Result<Settings> {
  const given = (name: string): string | undefined => env[name]?.trim() || undefined;
  const ifGiven = (name: string, read: (value: string) => Result<string>): Result<string | undefined> => {
    const value = given(name);
    return value === undefined ? ok(undefined) : read(value);
  };
  const read = combine({
    port: readPort(given("PORT") ?? "3000"),
    host: readHost(given("HOST") ?? "127.0.0.1"),
    appUrl: ifGiven("APP_URL", readAppUrl),
    databaseUrl: ifGiven("DATABASE_URL", readDatabaseUrl),
    smtpUrl: ifGiven("SMTP_URL", readSmtpUrl),
    mailFrom: ifGiven("MAIL_FROM", readMailFrom),
    trustedProxies: readProxies(given("TRUSTED_PROXIES") ?? ""),
    rateLimitFactor: readFactor(given("RATE_LIMIT_FACTOR") ?? "1"),
    logLevel: ifGiven("LOG_LEVEL", readLogLevel),
  });
  return map(read, (values) => ({
    ...values,
    appUrl: values.appUrl ?? new URL(originOf(values.host, values.port)).origin,
    dataDir: path.resolve(/* turbopackIgnore: true */ given("DATA_DIR") ?? ".data"),
  }));
}

/** For code that runs after start-up has checked the settings. */
export function settings(): Settings {
  const result = readSettings();
  if (!result.ok) throw new Error(`Unusable settings: ${result.errors.map(({ code }) => code).join(", ")}`);
  return result.value;
}
