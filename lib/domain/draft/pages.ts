import type { DraftApplication } from "./draft-application";
import { topicOf } from "./paths";
import type { Topic } from "./questions";

/** Which answers stand on which page, in order. Moving a question changes this table alone. */
export const PAGES = {
  "about-you": ["title", "name", "email", "birthdate", "address"],
  family: ["relationships"],
  finances: ["estate", "transactions"],
  education: ["university", "degree"],
  purpose: ["amount", "details", "declaration"],
} as const satisfies Record<string, readonly Topic[]>;

export type PageName = keyof typeof PAGES;

export const PAGE_NAMES = Object.keys(PAGES) as readonly PageName[];

export function isPageName(name: string): name is PageName {
  return Object.hasOwn(PAGES, name);
}

export function topicsOn(page: PageName): readonly Topic[] {
  return PAGES[page];
}

export function pageOf(path: string): PageName | undefined {
  const topic = topicOf(path);
  return PAGE_NAMES.find((page) => topicsOn(page).includes(topic));
}

export function isOnPages(path: string, pages: readonly PageName[]): boolean {
  const page = pageOf(path);
  return page !== undefined && pages.includes(page);
}

export function answersOnPages(draft: DraftApplication, pages: readonly PageName[]): DraftApplication {
  return Object.fromEntries(Object.entries(draft).filter(([topic]) => isOnPages(topic, pages)));
}

/** Sorts by where each answer stands in the form. Rows keep their order. */
export function inFormOrder<T extends { readonly path: string }>(items: readonly T[]): T[] {
  const topics = PAGE_NAMES.flatMap(topicsOn);
  return [...items].sort((a, b) => topics.indexOf(topicOf(a.path)) - topics.indexOf(topicOf(b.path)));
}
