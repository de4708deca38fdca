import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import { Confirm } from "@/components/ui/confirm";
import { HiddenFields } from "@/components/ui/hidden-fields";
import { PendingButton } from "@/components/ui/pending-button";
import { DEFAULT_LINK_DAYS } from "@/lib/domain/access";
import { formatInstant } from "@/lib/domain/call";
import { PAGE_NAMES } from "@/lib/domain/draft/pages";
import type { Sharing } from "@/lib/use-cases/sharing/list-links";

type Action = (form: FormData) => Promise<void>;

interface Props {
  readonly draftId: string;
  readonly sharing: Sharing;
  readonly revoke: Action;
}

function Revoke({
  action,
  which,
  ...fields
}: {
  readonly action: Action;
  readonly which: string;
  readonly draftId: string;
  readonly linkId: string;
}): ReactNode {
  const t = useTranslations("share");
  return (
    <form action={action} className="shrink-0">
      <HiddenFields fields={fields} />
      <PendingButton className="link-button">
        {t("revoke")}
        <span className="sr-only"> {which}</span>
      </PendingButton>
    </form>
  );
}

export function ColleagueLinks({
  draftId,
  sharing: { items, call, submitted },
  revoke,
  handOver,
}: Props & { readonly handOver: Action }): ReactNode {
  const t = useTranslations();
  const links = items.filter(({ role }) => role !== "owner");
  if (links.length === 0) return <p className="text-muted">{t("share.nobody")}</p>;
  return (
    <ul className="divide-y divide-line border-y border-line" data-testid="colleagues">
      {links.map(({ id, label, role, pages, expiresAt, expired, doneBy, members }) => (
        <li key={id} className="py-4">
          <div className="flex items-start justify-between gap-4">
            <h3 className="heading-3 min-w-0">
              <bdi>{label}</bdi> {expired && <span className="tag">{t("share.expired")}</span>}{" "}
              {doneBy !== null && <span className="tag tag-accent">{t("share.doneTag")}</span>}
            </h3>
            <Revoke action={revoke} draftId={draftId} linkId={id} which={t("share.revokeWhich", { label })} />
          </div>
          <p>
            {t("share.scope", {
              role,
              pages:
                pages.length === PAGE_NAMES.length
                  ? t("share.allPages")
                  : pages.map((page) => t(`pages.${page}.title`)).join(", "),
            })}
          </p>
          <div className="text-base">
            {expiresAt && !expired && (
              <p className="text-muted">{t("share.expires", { when: formatInstant(expiresAt, call) })}</p>
            )}
            {members.length === 0 && <p className="text-muted">{t("share.notOpened")}</p>}
            {members.map((member) => {
              const name = member.name || t("people.applicant");
              return (
                <div key={member.id} className="mt-2 border-l-2 border-line pl-3">
                  <p>{t("share.opened", { name, when: formatInstant(member.joinedAt, call) })}</p>
                  {!expired && !submitted && (
                    <Confirm
                      start={
                        <>
                          {t("share.handOver")}
                          <span className="sr-only">: {name}</span>
                        </>
                      }
                      warning={t("share.handOverWarning", { name, days: DEFAULT_LINK_DAYS })}
                      confirm={t("share.handOverConfirm", { name })}
                      action={handOver}
                      fields={{ draftId, memberId: member.id }}
                    />
                  )}
                </div>
              );
            })}
          </div>
        </li>
      ))}
    </ul>
  );
}

export function OwnerLinks({ draftId, sharing: { items, call }, revoke }: Props): ReactNode {
  const t = useTranslations("share");
  const links = items.filter(({ role }) => role === "owner");
  if (links.length === 1 && (links[0]?.members.length ?? 0) <= 1) return null;
  return (
    <ul className="mt-6 divide-y divide-line border-y border-line" data-testid="owner-links">
      {links.map(({ id, createdAt, members, inUse }) => {
        const when = formatInstant(createdAt, call);
        return (
          <li key={id} className="flex items-start justify-between gap-4 py-3">
            <div>
              <p>{t("ownerAccess", { when })}</p>
              <p className="text-base text-muted">{t("ownerUse", { count: members.length })}</p>
            </div>
            {inUse ? (
              <span className="tag">{t("thisBrowser")}</span>
            ) : (
              <Revoke action={revoke} draftId={draftId} linkId={id} which={t("revokeOwner", { when })} />
            )}
          </li>
        );
      })}
    </ul>
  );
}
