import type { ReactNode } from "react";
import { HiddenFields } from "./hidden-fields";
import { PendingButton } from "./pending-button";

interface Props {
  readonly start: ReactNode;
  readonly warning: string;
  readonly confirm: string;
  readonly action: (form: FormData) => Promise<void>;
  readonly fields: Readonly<Record<string, string>>;
}

/** Two steps for what cannot be undone, without JavaScript. */
export function Confirm({ start, warning, confirm, action, fields }: Props): ReactNode {
  return (
    <details>
      <summary className="link-button w-fit">{start}</summary>
      <form action={action} className="panel panel-error mt-2">
        <p className="mb-3">{warning}</p>
        <HiddenFields fields={fields} />
        <PendingButton className="button button-danger">{confirm}</PendingButton>
      </form>
    </details>
  );
}
