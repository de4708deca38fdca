import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { TableScroller } from "@/components/ui/table-scroller";
import { formatInstant } from "@/lib/domain/calls/call";
import { formatDecimal } from "@/lib/domain/money";
import type { ListedApplication } from "@/lib/use-cases/applications/list-applications";

const COLUMNS = ["reference", "applicant", "university", "call", "amount", "submitted"] as const;

export function ApplicationTable({ items }: { readonly items: readonly ListedApplication[] }): ReactNode {
  const t = useTranslations("staff.list");
  return (
    <TableScroller label={t("title")}>
      <table className="data-table min-w-3xl">
        <thead>
          <tr>
            {COLUMNS.map((column) => (
              <th key={column} scope="col" className={column === "amount" ? "figure" : undefined}>
                {t(column)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {items.map(({ id, reference, name, university, call, amount, currency, submittedAt }) => (
            <tr key={id} className="hover:bg-white">
              <th scope="row" className="font-semibold whitespace-nowrap">
                <a href={`/staff/applications/${id}`}>{reference}</a>
              </th>
              <td>
                <bdi className="line-clamp-2 wrap-anywhere">{name}</bdi>
              </td>
              <td>
                <bdi className="line-clamp-2 wrap-anywhere">{university}</bdi>
              </td>
              <td>{call.title}</td>
              <td className="figure">{formatDecimal(amount, { currency, locale: call.locale })}</td>
              <td className="whitespace-nowrap">{formatInstant(submittedAt, call)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </TableScroller>
  );
}
