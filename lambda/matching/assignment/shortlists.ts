// Candidate lists, which keep a sparse core of a dense assignment problem.

import { type DatingEvent, POINT, scoreOf } from '../model.ts';
import { countBits, lowestBit, setBit } from './bits.ts';
import { NO_WEIGHT } from './column-reduction.ts';
import type { PrimalDual } from './primal-dual.ts';

/** How far below its profit a suitor's shortlist reaches. */
const DEPTH = POINT / 2;

/** A pair's weight: its score, or more the closer its two ratings are. */
export type Rule = 'score' | 'difference';

export const reviewerOf = (pair: number): number => pair & 0xffff;
export const weightOf = (pair: number): number => pair >> 16;

/** Each suitor's pairs, with the nearly tight ones in front, so that short paths look at those alone. */
export class Shortlists {
  /** A row for each suitor, end to end. Each pair packs a weight with a reviewer. */
  readonly pairs: Int32Array;
  readonly rowStart: Int32Array;
  /** A suitor's shortlist is the part of its row before this. */
  readonly listEnd: Int32Array;
  /** No offer off a suitor's shortlist is above this. The list is redrawn when the profit gets down to it. */
  readonly bestUnlisted: Int32Array;
  private readonly state: PrimalDual;

  /** For each reviewer, the greatest weight of a pair with them. */
  readonly bestWeights: Int32Array;

  constructor(state: PrimalDual, event: DatingEvent, rule: Rule) {
    const { suitors, reviewers, allowed } = state.candidates;
    this.state = state;
    this.pairs = new Int32Array(countBits(allowed));
    this.rowStart = new Int32Array(suitors + 1);
    this.listEnd = new Int32Array(suitors);
    this.bestUnlisted = new Int32Array(suitors);
    this.bestWeights = new Int32Array(reviewers).fill(NO_WEIGHT);
    for (let suitor = 0; suitor < suitors; suitor++) this.listPairs(suitor, event, rule);
  }

  /** Lowers each suitor's profit to their best offer at the present prices, and draws their first shortlist. */
  open(): void {
    const { state } = this;
    for (let suitor = 0; suitor < state.candidates.suitors; suitor++) {
      state.profit[suitor] = Math.min(state.profit[suitor], this.bestOffer(suitor));
      this.draw(suitor, state.profit[suitor]);
    }
  }

  /** Moves the pairs whose offers are near `profit` to the front of the suitor's row. */
  draw(suitor: number, profit: number): void {
    const { pairs, state } = this;
    const { price } = state;
    const start = this.rowStart[suitor];
    const lowest = profit - DEPTH;
    let listEnd = start;
    let bestUnlisted = state.singleWeight(suitor);
    for (let at = start, end = this.rowStart[suitor + 1]; at < end; at++) {
      const pair = pairs[at];
      const offer = weightOf(pair) - price[reviewerOf(pair)];
      if (offer >= lowest) {
        pairs[at] = pairs[listEnd];
        pairs[listEnd++] = pair;
      } else if (offer > bestUnlisted) bestUnlisted = offer;
    }
    this.listEnd[suitor] = listEnd;
    this.bestUnlisted[suitor] = bestUnlisted;
  }

  /** Brings the tight pairs up to date. */
  markTight(): void {
    const { pairs } = this;
    const { candidates, tight, profit, price } = this.state;
    tight.fill(0);
    for (let suitor = 0; suitor < candidates.suitors; suitor++) {
      for (let at = this.rowStart[suitor], end = this.listEnd[suitor]; at < end; at++) {
        const reviewer = reviewerOf(pairs[at]);
        if (weightOf(pairs[at]) - price[reviewer] === profit[suitor])
          setBit(tight, reviewer, suitor * candidates.words);
      }
    }
  }

  private bestOffer(suitor: number): number {
    const { pairs, state } = this;
    const { price } = state;
    let best = state.singleWeight(suitor);
    for (let at = this.rowStart[suitor], end = this.rowStart[suitor + 1]; at < end; at++) {
      best = Math.max(best, weightOf(pairs[at]) - price[reviewerOf(pairs[at])]);
    }
    return best;
  }

  private listPairs(suitor: number, { firstRatings, secondRatings }: DatingEvent, rule: Rule): void {
    const { pairs, state, bestWeights } = this;
    const { allowed, words, reviewers } = state.candidates;
    const byScore = rule === 'score';
    const start = suitor * reviewers;
    let end = this.rowStart[suitor];
    for (let word = 0; word < words; word++) {
      for (let bits = allowed[suitor * words + word]; bits !== 0; bits &= bits - 1) {
        const reviewer = lowestBit(word, bits);
        const score = scoreOf(firstRatings[start + reviewer], secondRatings[start + reviewer]);
        if (score <= 0) continue;
        const weight = byScore ? score : 2 * score - firstRatings[start + reviewer] - secondRatings[start + reviewer];
        pairs[end++] = (weight << 16) | reviewer;
        if (weight > bestWeights[reviewer]) bestWeights[reviewer] = weight;
      }
    }
    this.rowStart[suitor + 1] = end;
  }
}
