import { useFormatter, useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { ActionButton } from "@/components/ui/action-button";
import type { FormAction } from "@/components/ui/action-form";
import type { ListedToken } from "@/lib/use-cases/staff/get-account";
import { Table } from "./table";

export function TokenTable({
  tokens,
  revoke,
}: {
  readonly tokens: readonly ListedToken[];
  readonly revoke: FormAction;
}): ReactNode {
  const t = useTranslations("admin");
  const format = useFormatter();
  const rows = tokens.map(({ id, label, holder, role, createdAt }) => {
    const name = label || t("tokens.unnamed");
    const button = (
      <ActionButton action={revoke} fields={{ tokenId: id }} label={t("tokens.revoke")} subject={name} />
    );
    return {
      key: id,
      cells: [
        name,
        holder ?? t("tokens.commandLine"),
        t(`roles.${role}`),
        format.dateTime(createdAt, { dateStyle: "long" }),
        button,
      ],
    };
  });
  const columns = [t("tokens.name"), t("tokens.holder"), t("people.role"), t("tokens.made"), t("actions")];
  return <Table label={t("tokens.list")} columns={columns} rows={rows} empty={t("tokens.none")} />;
}
