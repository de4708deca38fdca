import { useLocale } from "next-intl";
import type { ReactNode } from "react";
import type { AttachedFile } from "@/lib/domain/draft/files";

/** `base` is the API address of the draft or application. */
export function FileLink({ base, file }: { readonly base: string; readonly file: AttachedFile }): ReactNode {
  const [unit, per] = file.size < 2 ** 20 ? ["kilobyte", 2 ** 10] : ["megabyte", 2 ** 20];
  const size = Math.max(1, file.size / per).toLocaleString(useLocale(), {
    style: "unit",
    unit,
    maximumSignificantDigits: 2,
  });
  return (
    <span className="block min-w-0 wrap-anywhere">
      <a href={`${base}/files/${file.id}`} download>
        <bdi>{file.name}</bdi>
      </a>{" "}
      <span className="ml-1 text-base whitespace-nowrap text-muted">{size}</span>
    </span>
  );
}
