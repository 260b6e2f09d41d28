// The primal and dual solutions of the Hungarian method for the assignment problem.

import { NOBODY, TOP_RATING } from '../model.ts';
import type { Candidates } from './candidates.ts';

/** A profit that no offer has bounded yet. */
const UNBOUNDED = 2 ** 29;

/**
 * The matching so far, and the dual values: a price for each reviewer and a profit for each suitor. A pair offers its
 * weight less the price, and is tight when that equals the profit.
 *
 * Invariant: no offer beats its suitor's profit, every couple is tight, and single reviewers are at their initial
 * price. Profits only fall, as far as the weight of staying single, and prices only rise. So once every suitor has a
 * partner or may stay single, no matching weighs more.
 */
export class PrimalDual {
  readonly candidates: Candidates;
  readonly profit: Int32Array;
  readonly price: Int32Array;
  /** The tight pairs, laid out like the candidates. */
  readonly tight: Int32Array;
  readonly partnerOfSuitor: Int32Array;
  readonly partnerOfReviewer: Int32Array;
  /** For each reviewer that a search has reached, the suitor who reached them. */
  readonly predecessor: Int32Array;
  /** The weight of leaving a needed person single: a loss that no choice of pairs could make up for. */
  private readonly penalty: number;

  constructor(candidates: Candidates) {
    const { suitors, reviewers } = candidates;
    this.candidates = candidates;
    this.penalty = -TOP_RATING * (Math.min(suitors, reviewers) + 1);
    this.profit = new Int32Array(suitors).fill(UNBOUNDED);
    this.price = new Int32Array(reviewers).map((_, reviewer) => this.initialPrice(reviewer));
    this.tight = new Int32Array(candidates.allowed.length);
    this.partnerOfSuitor = new Int32Array(suitors).fill(NOBODY);
    this.partnerOfReviewer = new Int32Array(reviewers).fill(NOBODY);
    this.predecessor = new Int32Array(reviewers);
  }

  singleWeight(suitor: number): number {
    return this.candidates.suitorNeeded[suitor] ? this.penalty : 0;
  }

  /** Whether a suitor would lose nothing by staying single. */
  mayStaySingle(suitor: number): boolean {
    return this.profit[suitor] === this.singleWeight(suitor);
  }

  /** The single suitors who may not stay so. */
  freeSuitors(): number[] {
    const freeSuitors: number[] = [];
    for (let suitor = 0; suitor < this.candidates.suitors; suitor++) {
      if (this.partnerOfSuitor[suitor] === NOBODY && !this.mayStaySingle(suitor)) freeSuitors.push(suitor);
    }
    return freeSuitors;
  }

  /** The suitor's profit falls and their partner's price rises in step, so a couple stays tight. */
  lowerProfit(suitor: number, amount: number): void {
    this.profit[suitor] -= amount;
    if (this.partnerOfSuitor[suitor] !== NOBODY) this.price[this.partnerOfSuitor[suitor]] += amount;
  }

  /**
   * `last` takes a single reviewer or NOBODY. Each partner given up goes to their predecessor, back to a free suitor.
   */
  augment(last: number, single: number): void {
    for (let suitor = last, reviewer = single; ; suitor = this.predecessor[reviewer]) {
      const givenUp = this.partnerOfSuitor[suitor];
      this.partnerOfSuitor[suitor] = reviewer;
      if (reviewer !== NOBODY) this.partnerOfReviewer[reviewer] = suitor;
      if (givenUp === NOBODY) return;
      reviewer = givenUp;
    }
  }

  /** Once no suitor is free, the best matchings are exactly those of tight pairs that include everyone needed. */
  bestCandidates(): Candidates {
    const { suitorNeeded, reviewerNeeded } = this.candidates;
    return {
      ...this.candidates,
      allowed: this.tight,
      suitorNeeded: suitorNeeded.map((_, suitor) => (this.mayStaySingle(suitor) ? 0 : 1)),
      reviewerNeeded: reviewerNeeded.map((_, reviewer) => (this.price[reviewer] > this.initialPrice(reviewer) ? 1 : 0)),
    };
  }

  initialPrice(reviewer: number): number {
    return this.candidates.reviewerNeeded[reviewer] ? this.penalty : 0;
  }
}
