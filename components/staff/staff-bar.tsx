import { useTranslations } from "next-intl";
import type { ReactNode } from "react";
import type { Staff } from "@/lib/auth/actor";

export function StaffBar({
  staff,
  signOut,
}: {
  readonly staff: Staff;
  readonly signOut: () => Promise<void>;
}): ReactNode {
  const t = useTranslations("staff");
  return (
    <nav aria-label={t("navigation")} className="border-b border-line bg-white py-2.5 text-base">
      <div className="frame flex flex-wrap items-center gap-x-6 gap-y-1">
        <a href="/staff" className="mr-auto font-semibold">
          {t("list.title")}
        </a>
        <span className="min-w-0 text-muted">{t("signedInAs", { name: staff.name, role: staff.role })}</span>
        <form action={signOut}>
          <button className="link-button">{t("signOut")}</button>
        </form>
      </div>
    </nav>
  );
}
