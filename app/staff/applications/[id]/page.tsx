import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { queryOf, type PageProps } from "@/app/_http/browser";
import { refusePage } from "@/app/_http/refuse-page";
import { ApplicationDocument } from "@/components/document/application-document";
import { StaffBar } from "@/components/staff/staff-bar";
import { Main, PageHeading } from "@/components/ui/page-frame";
import { formatInstant } from "@/lib/domain/call";
import { partIn } from "@/lib/form/places";
import { dispatch } from "@/lib/use-cases/dispatch";
import { signOut } from "../../actions";
import { signedIn } from "../../signed-in";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("staff.reading"))("pageTitle") };
}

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
    <>
      <StaffBar staff={actor.staff} signOut={signOut} />
      <Main>
        <PageHeading
          caption={callTitle}
          lead={t("lead", { reference, when: formatInstant(submittedAt, revision) })}
        >
          <bdi>{fields.find(({ path }) => path === "name")?.value ?? reference}</bdi>
        </PageHeading>
        <ApplicationDocument snapshot={revision} part={partIn(await queryOf(searchParams))} />
      </Main>
    </>
  );
}
