import type { Metadata } from "next";
import { getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { currentActor, queryOf, type PageProps } from "@/app/_http/browser";
import { refusePage } from "@/app/_http/refuse-page";
import { ApplicationDocument } from "@/components/document/application-document";
import { StrandedChanges } from "@/components/draft/stranded-changes";
import { Main } from "@/components/ui/page-frame";
import { formatInstant } from "@/lib/domain/calls/call";
import { partIn } from "@/lib/form/places";
import { dispatch } from "@/lib/use-cases/dispatch";

export async function generateMetadata(): Promise<Metadata> {
  return { title: (await getTranslations("receipt"))("pageTitle") };
}

export default async function ReceiptPage({
  params,
  searchParams,
}: PageProps<{ id: string }>): Promise<ReactNode> {
  const t = await getTranslations("receipt");
  const result = await dispatch(
    { type: "getRevision", applicationId: (await params).id },
    await currentActor(),
  );
  if (!result.ok) return refusePage("not_found");
  const revision = result.value;
  return (
    <Main>
      <div className="rounded-lg bg-accent px-4 py-8 text-center text-white">
        <h1 className="heading-1">{t("title")}</h1>
        <p className="mt-4 text-xl">
          {t("reference")}
          <strong className="block text-4xl font-semibold tracking-wider" data-testid="reference">
            {revision.reference}
          </strong>
        </p>
      </div>
      <p className="mt-6">
        {t("received", { call: revision.callTitle, when: formatInstant(revision.submittedAt, revision) })}
      </p>
      <p className="mt-2 mb-12">
        {t.rich("comeBack", {
          link: (words) => <a href={`/drafts/${revision.draftId}/share#private`}>{words}</a>,
        })}
      </p>
      <StrandedChanges draftId={revision.draftId} reason="submitted" />
      <ApplicationDocument snapshot={revision} part={partIn(await queryOf(searchParams))} />
    </Main>
  );
}
