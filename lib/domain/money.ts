import { memoize } from "./memoize";

/** A whole number of the currency's smallest unit. */
export type MinorUnits = number;

export interface MoneyStyle {
  readonly currency: string;
  readonly locale: string;
}

const formatterFor = memoize(
  (locale: string, currency: string) => new Intl.NumberFormat(locale, { style: "currency", currency }),
);

export const decimalsOf = memoize(
  (currency: string): number => formatterFor("en", currency).resolvedOptions().maximumFractionDigits ?? 2,
);

/** `toDecimal(-123450, "EUR")` is `"-1234.50"`. Sums arrive as bigint, as they can pass 2^53. */
export function toDecimal(amount: MinorUnits | bigint, currency: string): string {
  const decimals = decimalsOf(currency);
  const digits = String(amount)
    .replace("-", "")
    .padStart(decimals + 1, "0");
  const whole = digits.slice(0, digits.length - decimals);
  return `${amount < 0 ? "-" : ""}${whole}${decimals > 0 ? "." : ""}${digits.slice(whole.length)}`;
}

/** `formatDecimal("1234.50", call)` is `€1,234.50`. */
export function formatDecimal(decimal: string, { currency, locale }: MoneyStyle): string {
  return formatterFor(locale, currency)
    .format(decimal as `${number}`)
    .replace("-", "\u2212");
}

export function formatMoney(amount: MinorUnits | bigint, style: MoneyStyle): string {
  return formatDecimal(toDecimal(amount, style.currency), style);
}

/** The inverse of `toDecimal`, for decimals that it made. */
export function fromDecimal(decimal: string): MinorUnits {
  return Number(decimal.replace(".", ""));
}
