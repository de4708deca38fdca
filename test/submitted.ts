import { randomUUID } from "node:crypto";
import { anAdmin, valueOf } from "./builders";
import { set } from "./changes";

/** Scores in the order of the built-in rubric. */
export const scoresFor = (scores) =>
  scores.map((score, index) => set(`extra.score-${["need", "merit", "feasibility"][index]}`, String(score)));

/** A submitted application, with its owner's tab and the steps that lead to its later states. */
export class Submitted {
  constructor(world, owner, applicationId, reference) {
    Object.assign(this, owner, { world, applicationId, reference });
  }

  as(actor, type, input = {}) {
    return this.world.dispatch({ type, applicationId: this.applicationId, ...input }, actor);
  }

  asOwner(type, input) {
    return this.as(this.actor, type, input);
  }

  asAdmin(type, input) {
    return this.as(anAdmin(), type, input);
  }

  /** Gives the reviewer's tab on their sheet. */
  async assign(reviewer) {
    valueOf(await this.asAdmin("assignReviewer", { reviewerId: reviewer.staff.id }));
    return this.sheet(reviewer);
  }

  async sheet(reviewer) {
    const reviewId = valueOf(await this.as(reviewer, "getReviews")).yourReviewId;
    const ask = (type, input = {}) => this.world.dispatch({ type, reviewId, ...input }, reviewer);
    const clientId = randomUUID();
    let sequence = 0;
    return {
      reviewId,
      ask,
      save: (...changes) => ask("saveSheet", { clientId, sequence: ++sequence, changes }),
    };
  }

  async reviewed(reviewer, scores, comment = "") {
    const sheet = await this.assign(reviewer);
    valueOf(await sheet.save(...scoresFor(scores), set("extra.comment", comment)));
    valueOf(await sheet.ask("finishReview"));
    return sheet;
  }

  async returned(comments = [{ path: "details", text: "Say more." }], message = "") {
    valueOf(await this.asAdmin("returnApplication", { comments, message }));
    return this;
  }

  async revised(...changes) {
    await this.returned();
    valueOf(await this.save(...changes));
    valueOf(await this.ask("submitDraft"));
    return this;
  }

  async awarded(decision = {}) {
    valueOf(await this.asAdmin("decide", { outcome: "awarded", ...decision }));
    return this;
  }

  async declined() {
    valueOf(await this.asAdmin("decide", { outcome: "declined" }));
    return this;
  }
}
