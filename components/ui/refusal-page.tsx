import { useTranslations, type Messages } from "next-intl";
import type { ReactNode } from "react";
import { Main, PageHeading } from "./page-frame";

interface Props {
  readonly why: keyof Messages["refusals"];
  /** The draft to go back to. Without it the way leads home. */
  readonly back?: string;
  readonly children?: ReactNode;
}

/** Says why a page cannot be shown, and what to do. */
export function RefusalPage({ why, back, children }: Props): ReactNode {
  const t = useTranslations();
  return (
    <Main>
      <PageHeading lead={t(`refusals.${why}.advice`)}>{t(`refusals.${why}.title`)}</PageHeading>
      {children}
      <a href={back ?? "/"}>{t(back ? "common.toDraft" : "common.toHome")}</a>
    </Main>
  );
}
