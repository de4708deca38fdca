import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { queryOf, type PageProps } from "@/app/_http/browser";
import { refusePage } from "@/app/_http/refuse-page";
import { ApplicationDocument } from "@/components/document/application-document";
import { PageHeading } from "@/components/ui/page-frame";
import { formatInstant } from "@/lib/domain/calls/call";
import { partIn } from "@/lib/form/places";
import { dispatch } from "@/lib/use-cases/dispatch";
import { signedIn, StaffPage, titled } from "../../staff-page";

export const generateMetadata = titled("staff.reading.pageTitle");

export default async function ReadingPage({
  params,
  searchParams,
}: PageProps<{ id: string }>): Promise<ReactNode> {
  const t = await getTranslations("staff.reading");
  const { id } = await params;
  const actor = await signedIn(`/staff/applications/${id}`);
  const result = await dispatch({ type: "getRevision", applicationId: id }, actor);
  if (!result.ok) return refusePage("not_found");
  const revision = result.value;
  const { reference, callTitle, submittedAt, fields } = revision;

  return (
    <StaffPage section="applications">
      <div className="max-w-2xl">
        <PageHeading
          caption={callTitle}
          lead={t("lead", { reference, when: formatInstant(submittedAt, revision) })}
        >
          <bdi>{fields.find(({ path }) => path === "name")?.value ?? reference}</bdi>
        </PageHeading>
        <ApplicationDocument snapshot={revision} part={partIn(await queryOf(searchParams))} />
      </div>
    </StaffPage>
  );
}
