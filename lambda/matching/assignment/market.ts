// The primal and dual solutions of the Hungarian method for the assignment problem.

import { NOBODY, TOP_RATING } from '../model.ts';
import type { Candidates } from './candidates.ts';

/** A hope that has met no offer yet. */
const UNBOUNDED = 2 ** 29;

/**
 * The state of the primal-dual method. Each reviewer has a price, a pair offers its worth less that price, and each
 * suitor has a hope. A pair is tight when its offer equals the hope.
 *
 * Invariant: no offer beats its suitor's hope, every couple is tight, and single reviewers are at their opening
 * price. Hopes only fall, as far as what staying single is worth, and prices only rise. So once every suitor has a
 * partner or has no more to hope for, no matching is worth more.
 */
export class Market {
  readonly candidates: Candidates;
  readonly hope: Int32Array;
  readonly price: Int32Array;
  /** The tight pairs, laid out like the candidates. */
  readonly tight: Int32Array;
  readonly partnerOfSuitor: Int32Array;
  readonly partnerOfReviewer: Int32Array;
  /** For each reviewer that a search has reached, the suitor who reached them. */
  readonly courtedBy: Int32Array;
  /** What leaving a needed person single is worth: a loss that no choice of pairs could make up for. */
  private readonly forfeit: number;

  constructor(candidates: Candidates) {
    const { suitors, reviewers } = candidates;
    this.candidates = candidates;
    this.forfeit = -TOP_RATING * (Math.min(suitors, reviewers) + 1);
    this.hope = new Int32Array(suitors).fill(UNBOUNDED);
    this.price = new Int32Array(reviewers).map((_, reviewer) => this.openingPrice(reviewer));
    this.tight = new Int32Array(candidates.allowed.length);
    this.partnerOfSuitor = new Int32Array(suitors).fill(NOBODY);
    this.partnerOfReviewer = new Int32Array(reviewers).fill(NOBODY);
    this.courtedBy = new Int32Array(reviewers);
  }

  singleWorth(suitor: number): number {
    return this.candidates.suitorNeeded[suitor] ? this.forfeit : 0;
  }

  /** Whether a suitor would lose nothing by staying single. */
  isResigned(suitor: number): boolean {
    return this.hope[suitor] === this.singleWorth(suitor);
  }

  /** The single suitors who still hope for better. */
  seekers(): number[] {
    const seekers: number[] = [];
    for (let suitor = 0; suitor < this.candidates.suitors; suitor++) {
      if (this.partnerOfSuitor[suitor] === NOBODY && !this.isResigned(suitor)) seekers.push(suitor);
    }
    return seekers;
  }

  /** The suitor's hope falls and their partner's price rises in step, so a couple stays tight. */
  concede(suitor: number, amount: number): void {
    this.hope[suitor] -= amount;
    if (this.partnerOfSuitor[suitor] !== NOBODY) this.price[this.partnerOfSuitor[suitor]] += amount;
  }

  /** `last` takes a single reviewer or NOBODY. Each partner given up goes to who courted them, back to a seeker. */
  changePartners(last: number, single: number): void {
    for (let suitor = last, reviewer = single; ; suitor = this.courtedBy[reviewer]) {
      const givenUp = this.partnerOfSuitor[suitor];
      this.partnerOfSuitor[suitor] = reviewer;
      if (reviewer !== NOBODY) this.partnerOfReviewer[reviewer] = suitor;
      if (givenUp === NOBODY) return;
      reviewer = givenUp;
    }
  }

  /** Once nobody is seeking, the best matchings are exactly those of tight pairs that include everyone needed. */
  bestCandidates(): Candidates {
    const { suitorNeeded, reviewerNeeded } = this.candidates;
    return {
      ...this.candidates,
      allowed: this.tight,
      suitorNeeded: suitorNeeded.map((_, suitor) => (this.isResigned(suitor) ? 0 : 1)),
      reviewerNeeded: reviewerNeeded.map((_, reviewer) => (this.price[reviewer] > this.openingPrice(reviewer) ? 1 : 0)),
    };
  }

  openingPrice(reviewer: number): number {
    return this.candidates.reviewerNeeded[reviewer] ? this.forfeit : 0;
  }
}
