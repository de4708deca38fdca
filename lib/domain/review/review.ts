import {
  collect,
  combine,
  err,
  errorsOf,
  fail,
  flatMap,
  map,
  ok,
  type Result,
} from "../../validation/result";
import { at } from "../../validation/validator";
import { optionalRemark } from "../application/rules";
import type { DraftContent } from "../draft/changes";
import type { DraftApplication } from "../draft/draft-application";
import { valueAt } from "../draft/paths";
import type { Criterion, Rubric } from "./rubric";

export const NOT_APPLICABLE = "n/a";

// A score sheet is saved as a form is whose questions are all its own.
export type DraftReview = Pick<DraftApplication, "extra">;

export const COMMENT_PATH = "extra.comment";
export const scorePath = ({ id }: Pick<Criterion, "id">): string => `extra.score-${id}`;

/** Also that of a criterion that has been removed, to which an open tab may still be saving. */
export function isSheetPath(path: string): boolean {
  return path === COMMENT_PATH || /^extra\.score-[\w-]{1,40}$/.test(path);
}

export interface Score {
  readonly criterionId: string;
  /** `null` for "not applicable". */
  readonly score: number | null;
}

/** Valid by construction: every criterion is answered, and one at least has a score. */
export interface Review {
  readonly scores: readonly Score[];
  readonly comment: string;
}

function readScore(typed: string, scale: number): Result<number | null> {
  if (typed === NOT_APPLICABLE) return ok(null);
  return /^[1-9]\d?$/.test(typed) && Number(typed) <= scale ? ok(Number(typed)) : fail("score_missing");
}

export const Review = {
  fromDraft(draft: DraftReview, { criteria, scale }: Pick<Rubric, "criteria" | "scale">): Result<Review> {
    const typedAt = (path: string): string => String(valueAt(draft, path));
    const scores = criteria.map((criterion) => {
      const path = scorePath(criterion);
      return map(at(path, readScore(typedAt(path), scale), { question: criterion.label }), (score) => ({
        criterionId: criterion.id,
        score,
      }));
    });
    return combine({
      scores: flatMap(collect(scores), (all) =>
        all.some(({ score }) => score !== null) ? ok(all) : fail("nothing_scored"),
      ),
      comment: at(COMMENT_PATH, optionalRemark(typedAt(COMMENT_PATH))),
    });
  },
};

/** `fromDraft`, with each open conflict as one more error. */
export function checkReview(
  { answers, conflicts }: DraftContent,
  rubric: Pick<Rubric, "criteria" | "scale">,
): Result<Review> {
  const result = Review.fromDraft(answers, rubric);
  const unsettled = [...rubric.criteria.map(scorePath), COMMENT_PATH]
    .filter((path) => conflicts.some((held) => held.path === path))
    .map((path) => ({ path, code: "conflict", args: {} }));
  return unsettled.length === 0 ? result : err([...errorsOf(result), ...unsettled]);
}
