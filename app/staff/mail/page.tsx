import { getFormatter, getTranslations } from "next-intl/server";
import type { ReactNode } from "react";
import { Table } from "@/components/staff/table";
import { ActionButton } from "@/components/ui/action-button";
import { PageHeading } from "@/components/ui/page-frame";
import type { Letter } from "@/lib/mail/letters";
import { dispatch } from "@/lib/use-cases/dispatch";
import { refuseStaff, signedIn, StaffPage, titled } from "../staff-page";
import { settleMail } from "./actions";

export const generateMetadata = titled("admin.mail.title");

export default async function MailPage(): Promise<ReactNode> {
  const [t, format] = [await getTranslations("admin"), await getFormatter()];
  const unsent = await dispatch({ type: "listUnsentMail" }, await signedIn("/staff/mail"));
  if (!unsent.ok) return refuseStaff(unsent);
  const { hasServer, total, items } = unsent.value;

  const rows = items.map(({ id: mailId, kind, recipient, queuedAt, attempts, lastError, givenUp }) => {
    const state = (
      <>
        <span className="block font-semibold">
          {t(givenUp ? "mail.givenUp" : "mail.waiting", { attempts })}
        </span>
        {lastError}
      </>
    );
    const actions = (
      <div className="flex gap-x-5 whitespace-nowrap">
        <ActionButton
          action={settleMail}
          fields={{ mailId, retry: "yes" }}
          label={t("mail.retry")}
          subject={recipient}
        />
        <ActionButton action={settleMail} fields={{ mailId }} label={t("mail.discard")} subject={recipient} />
      </div>
    );
    return {
      key: mailId,
      cells: [
        recipient,
        t(`mail.kinds.${kind as Letter["kind"]}`),
        format.relativeTime(queuedAt, new Date()),
        state,
        actions,
      ],
    };
  });
  return (
    <StaffPage section="mail">
      <PageHeading lead={t("mail.lead", { total })}>{t("mail.title")}</PageHeading>
      {!hasServer && <p className="panel panel-warning mb-8">{t("mail.noServer")}</p>}
      <Table
        label={t("mail.title")}
        columns={[t("mail.to"), t("mail.kind"), t("mail.queued"), t("mail.state"), t("actions")]}
        rows={rows}
        empty={t("mail.none")}
      />
    </StaffPage>
  );
}
