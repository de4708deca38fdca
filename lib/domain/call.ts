import type { CalendarDate } from "./calendar-date";
import { fromDecimal, toDecimal, type MinorUnits } from "./money";

/** A funder's call for applications. */
export interface Call {
  readonly slug: string;
  readonly title: string;
  readonly description: string;
  readonly currency: string;
  readonly locale: string;
  readonly timeZone: string;
  readonly minAmount: MinorUnits;
  readonly maxAmount: MinorUnits;
  readonly minimumAge: number;
  /** An ISO 8601 instant. */
  readonly closesAt: string;
}

/** A call as the API gives it, with money as decimal strings. */
export type PublicCall = Omit<Call, "minAmount" | "maxAmount"> & {
  readonly minAmount: string;
  readonly maxAmount: string;
};

export function toPublicCall(call: Call): PublicCall {
  return {
    ...call,
    minAmount: toDecimal(call.minAmount, call.currency),
    maxAmount: toDecimal(call.maxAmount, call.currency),
  };
}

export function fromPublicCall(call: PublicCall): Call {
  return { ...call, minAmount: fromDecimal(call.minAmount), maxAmount: fromDecimal(call.maxAmount) };
}

/** What the rules need to know besides the answers. `today` is the day in the call's zone. */
export interface RuleContext {
  readonly call: Call;
  readonly today: CalendarDate;
}

export function isOpen(call: Call, now: Date): boolean {
  return now < new Date(call.closesAt);
}

/** An instant as the call's own clock shows it, with the zone named. */
export function formatInstant(
  instant: string,
  { locale, timeZone }: Pick<Call, "locale" | "timeZone">,
): string {
  return new Intl.DateTimeFormat(locale, {
    timeZone,
    day: "numeric",
    month: "long",
    year: "numeric",
    hour: "2-digit",
    minute: "2-digit",
    timeZoneName: "short",
  }).format(new Date(instant));
}
