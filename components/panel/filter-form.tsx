import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { FormField, type FieldSpec } from "@/components/ui/form-field";

interface Props {
  readonly action: string;
  readonly fields: readonly FieldSpec[];
  readonly button: string;
  readonly hidden?: ReactNode;
  /** Where "Clear" leads, if anything is set. */
  readonly clear?: string | false;
}

/** A plain GET, so that what is chosen stands in the address. */
export function FilterForm({ action, fields, button, hidden, clear }: Props): ReactNode {
  const t = useTranslations("panel.queue");
  return (
    <form action={action} role="search" className="filters mb-6">
      {hidden}
      {fields.map((spec) => (
        <FormField
          key={spec.name}
          id={`filter-${spec.name}`}
          spec={spec}
          value={spec.initial}
          error={undefined}
        />
      ))}
      <p className="flex items-center gap-4">
        <button className="button">{button}</button>
        {clear && <a href={clear}>{t("clear")}</a>}
      </p>
    </form>
  );
}
