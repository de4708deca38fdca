/**
 * The sequences that a client has used, as inclusive ranges. The highest alone would not do:
 * a batch that arrives after its successor would be acknowledged and dropped.
 */
export type UsedSequences = readonly (readonly [first: number, last: number])[];

export function hasUsed(used: UsedSequences, sequence: number): boolean {
  return used.some(([first, last]) => first <= sequence && sequence <= last);
}

export function withUsed(used: UsedSequences, sequence: number): UsedSequences {
  const below = used.find(([, last]) => last === sequence - 1);
  const above = used.find(([first]) => first === sequence + 1);
  const others = used.filter((range) => range !== below && range !== above);
  return [...others, [below?.[0] ?? sequence, above?.[1] ?? sequence]];
}
