import { getTranslations } from "next-intl/server";
import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { queryOf, type PageProps } from "@/app/_http/browser";
import { ApplicationTable } from "@/components/staff/application-table";
import { PageHeading } from "@/components/ui/page-frame";
import { dispatch } from "@/lib/use-cases/dispatch";
import { signedIn, StaffPage, titled } from "./staff-page";

const PAGE_SIZE = 25;

export const generateMetadata = titled("staff.list.title");

export default async function ApplicationsPage({ searchParams }: PageProps): Promise<ReactNode> {
  const t = await getTranslations("staff.list");
  const actor = await signedIn("/staff");
  const cursor = (await queryOf(searchParams)).get("cursor") ?? undefined;
  const result = await dispatch({ type: "listApplications", limit: PAGE_SIZE, cursor }, actor);
  if (!result.ok || (cursor !== undefined && result.value.items.length === 0)) redirect("/staff");
  const isNewInstallation =
    actor.staff.role === "admin" && !(await dispatch({ type: "getFunder" }, actor)).ok;
  const { items, previousCursor, nextCursor } = result.value;

  return (
    <StaffPage section="applications">
      <PageHeading>{t("title")}</PageHeading>
      {isNewInstallation && (
        <p className="panel mb-8 border-l-4 border-l-accent">
          {t.rich("firstSteps", {
            funder: (words) => <a href="/staff/funder">{words}</a>,
            call: (words) => <a href="/staff/calls/new">{words}</a>,
            people: (words) => <a href="/staff/people">{words}</a>,
          })}
        </p>
      )}
      {items.length === 0 ? (
        <p className="panel text-muted">{t("empty")}</p>
      ) : (
        <ApplicationTable items={items} />
      )}
      {(previousCursor ?? nextCursor) && (
        <nav aria-label={t("paging")} className="mt-6 flex gap-4">
          {previousCursor && (
            <a href={`/staff?cursor=${previousCursor}`} rel="prev" className="button button-secondary">
              {t("newer")}
            </a>
          )}
          {nextCursor && (
            <a href={`/staff?cursor=${nextCursor}`} rel="next" className="button button-secondary ml-auto">
              {t("older")}
            </a>
          )}
        </nav>
      )}
    </StaffPage>
  );
}
