import type { Transaction } from "./financial-information";

/** Both sums are positive, in minor units. */
export interface Totals {
  readonly moneyIn: bigint;
  readonly moneyOut: bigint;
}

export interface FinancialSummary extends Totals {
  /** Oldest first; `month` is `YYYY-MM`. A month without transactions is left out. */
  readonly months: readonly (Totals & { readonly month: string })[];
}

type Movement = Pick<Transaction, "date" | "amount">;

const NOTHING: Totals = { moneyIn: 0n, moneyOut: 0n };

function add({ moneyIn, moneyOut }: Totals, { amount }: Movement): Totals {
  return amount < 0
    ? { moneyIn, moneyOut: moneyOut - BigInt(amount) }
    : { moneyIn: moneyIn + BigInt(amount), moneyOut };
}

export function summarise(transactions: readonly Movement[]): FinancialSummary {
  const byMonth = new Map<string, Totals>();
  for (const transaction of transactions) {
    const month = transaction.date.slice(0, 7);
    byMonth.set(month, add(byMonth.get(month) ?? NOTHING, transaction));
  }
  const months = Array.from(byMonth, ([month, totals]) => ({ month, ...totals }));
  return {
    ...transactions.reduce(add, NOTHING),
    months: months.sort((a, b) => (a.month < b.month ? -1 : 1)),
  };
}
