export interface Pile {
  readonly applicationId: string;
  /** Those who review it already. */
  readonly assigned: readonly string[];
  /** Those who may not be given it. */
  readonly barred: readonly string[];
}

export interface Spread {
  readonly pairs: readonly { readonly applicationId: string; readonly reviewerId: string }[];
  /** How many applications stay below the wanted number, for want of reviewers. */
  readonly short: number;
}

/**
 * Brings each application up to `wanted` reviewers, always taking whoever has the fewest. `random` breaks ties, so
 * that the same two people are not always paired.
 */
export function spreadEvenly(
  piles: readonly Pile[],
  reviewerIds: readonly string[],
  wanted: number,
  random: () => number,
): Spread {
  const loads = new Map(reviewerIds.map((id) => [id, 0]));
  const load = (id: string): void => void loads.set(id, (loads.get(id) ?? 0) + 1);
  for (const { assigned } of piles) assigned.forEach(load);

  const open = piles.map(({ applicationId, assigned, barred }) => ({
    applicationId,
    missing: Math.max(0, wanted - assigned.length),
    eligible: reviewerIds.filter((id) => !assigned.includes(id) && !barred.includes(id)),
  }));
  // Those with the least choice go first, which leaves the rest to even things out.
  open.sort((one, other) => one.eligible.length - one.missing - (other.eligible.length - other.missing));

  const pairs = open.flatMap(({ applicationId, missing, eligible }) =>
    eligible
      .map((reviewerId) => ({ reviewerId, turn: (loads.get(reviewerId) ?? 0) + random() }))
      .sort((one, other) => one.turn - other.turn)
      .slice(0, missing)
      .map(({ reviewerId }) => {
        load(reviewerId);
        return { applicationId, reviewerId };
      }),
  );
  return { pairs, short: open.filter(({ missing, eligible }) => eligible.length < missing).length };
}
