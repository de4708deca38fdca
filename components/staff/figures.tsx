import type { ReactNode } from "react";

export function Figures({
  figures,
}: {
  readonly figures: readonly (readonly [label: string, figure: string | number])[];
}): ReactNode {
  return (
    <dl className="flex flex-wrap gap-x-10 gap-y-2" data-testid="figures">
      {figures.map(([label, figure]) => (
        <div key={label}>
          <dt className="text-base text-muted">{label}</dt>
          <dd className="text-3xl font-semibold">{figure}</dd>
        </div>
      ))}
    </dl>
  );
}
