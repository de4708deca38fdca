export interface Criterion {
  readonly id: string;
  readonly label: string;
  readonly hint: string;
  readonly weight: number;
}

/** How a call's applications are reviewed. */
export interface Rubric {
  readonly criteria: readonly Criterion[];
  /** Scores run from 1 to this. */
  readonly scale: number;
  readonly blind: boolean;
  /** The questions that a blind call hides besides those that always say who someone is. */
  readonly hidden: readonly string[];
}
