import type { SnapshotWords } from "../domain/application/snapshot";
import type { Translate } from "./translate";

/** The short names of pages, questions and rows, as the check page and snapshots show them. */
export function formWords(t: Translate): SnapshotWords {
  return {
    section: (page) => t(`pages.${page}.title`),
    question: (key) => t(`questions.${key}.name`),
    row: (list, number) => t(`lists.${list}.row`, { number }),
    relation: (relation) => t(`relations.${relation}`),
  };
}
