import type { CalendarDate } from "../calendar-date";
import { fromDecimal, toDecimal, type MinorUnits } from "../money";
import type { CallForm } from "./call-form";

/** A funder's call for applications, as applicants may know it. */
export interface Call {
  readonly slug: string;
  readonly title: string;
  /** Markdown. */
  readonly description: string;
  readonly currency: string;
  readonly locale: string;
  readonly timeZone: string;
  readonly minAmount: MinorUnits;
  readonly maxAmount: MinorUnits | null;
  readonly minimumAge: number;
  /** An ISO 8601 instant: the first at which a submission is too late. */
  readonly closesAt: string;
  readonly form: CallForm;
  /** Rises with every edit of the call. */
  readonly revision: number;
}

/** What the rules need to know besides the answers. `today` is the day in the call's zone. */
export interface RuleContext {
  readonly call: Call;
  readonly today: CalendarDate;
}

/** A call as the API gives it, with money as decimal strings. */
export type PublicCall = Omit<Call, "minAmount" | "maxAmount"> & {
  readonly minAmount: string;
  readonly maxAmount: string | null;
};

export function toPublicCall(call: Call): PublicCall {
  const { minAmount, maxAmount, currency } = call;
  return {
    ...call,
    minAmount: toDecimal(minAmount, currency),
    maxAmount: maxAmount === null ? null : toDecimal(maxAmount, currency),
  };
}

export function fromPublicCall({ minAmount, maxAmount, ...call }: PublicCall): Call {
  return {
    ...call,
    minAmount: fromDecimal(minAmount),
    maxAmount: maxAmount === null ? null : fromDecimal(maxAmount),
  };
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
