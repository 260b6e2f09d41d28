// Candidate lists, which keep a sparse core of a dense assignment problem.

import { type DatingEvent, POINT, scoreOf } from '../model.ts';
import { countBits, lowestBit, setBit } from './bits.ts';
import type { Market } from './market.ts';
import { UNWANTED } from './opening-bids.ts';

/** How far below its hope a suitor's shortlist reaches. */
const DEPTH = POINT / 2;

/** What a pair is worth: its score, or more the closer its two ratings are. */
export type Rule = 'score' | 'difference';

export const reviewerOf = (pair: number): number => pair & 0xffff;
export const worthOf = (pair: number): number => pair >> 16;

/** Each suitor's pairs, with the nearly tight ones in front, so that small concessions look at those alone. */
export class Shortlists {
  /** A row for each suitor, end to end. Each pair packs a worth with a reviewer. */
  readonly pairs: Int32Array;
  readonly rowStart: Int32Array;
  /** A suitor's shortlist is the part of its row before this. */
  readonly listEnd: Int32Array;
  /** No offer off a suitor's shortlist is above this. The list is redrawn when the hope gets down to it. */
  readonly bestUnlisted: Int32Array;
  private readonly market: Market;

  /** For each reviewer, the most that a pair with them is worth. */
  readonly bestWorths: Int32Array;

  constructor(market: Market, event: DatingEvent, rule: Rule) {
    const { suitors, reviewers, allowed } = market.candidates;
    this.market = market;
    this.pairs = new Int32Array(countBits(allowed));
    this.rowStart = new Int32Array(suitors + 1);
    this.listEnd = new Int32Array(suitors);
    this.bestUnlisted = new Int32Array(suitors);
    this.bestWorths = new Int32Array(reviewers).fill(UNWANTED);
    for (let suitor = 0; suitor < suitors; suitor++) this.listPairs(suitor, event, rule);
  }

  /** Lowers each suitor's hope to their best offer at today's prices, and draws their first shortlist. */
  open(): void {
    const { market } = this;
    for (let suitor = 0; suitor < market.candidates.suitors; suitor++) {
      market.hope[suitor] = Math.min(market.hope[suitor], this.bestOffer(suitor));
      this.draw(suitor, market.hope[suitor]);
    }
  }

  /** Moves the pairs whose offers are near `hope` to the front of the suitor's row. */
  draw(suitor: number, hope: number): void {
    const { pairs, market } = this;
    const { price } = market;
    const start = this.rowStart[suitor];
    const lowest = hope - DEPTH;
    let listEnd = start;
    let bestUnlisted = market.singleWorth(suitor);
    for (let at = start, end = this.rowStart[suitor + 1]; at < end; at++) {
      const pair = pairs[at];
      const offer = worthOf(pair) - price[reviewerOf(pair)];
      if (offer >= lowest) {
        pairs[at] = pairs[listEnd];
        pairs[listEnd++] = pair;
      } else if (offer > bestUnlisted) bestUnlisted = offer;
    }
    this.listEnd[suitor] = listEnd;
    this.bestUnlisted[suitor] = bestUnlisted;
  }

  /** Brings the market's tight pairs up to date. */
  markTight(): void {
    const { pairs } = this;
    const { candidates, tight, hope, price } = this.market;
    tight.fill(0);
    for (let suitor = 0; suitor < candidates.suitors; suitor++) {
      for (let at = this.rowStart[suitor], end = this.listEnd[suitor]; at < end; at++) {
        const reviewer = reviewerOf(pairs[at]);
        if (worthOf(pairs[at]) - price[reviewer] === hope[suitor]) setBit(tight, reviewer, suitor * candidates.words);
      }
    }
  }

  private bestOffer(suitor: number): number {
    const { pairs, market } = this;
    const { price } = market;
    let best = market.singleWorth(suitor);
    for (let at = this.rowStart[suitor], end = this.rowStart[suitor + 1]; at < end; at++) {
      best = Math.max(best, worthOf(pairs[at]) - price[reviewerOf(pairs[at])]);
    }
    return best;
  }

  private listPairs(suitor: number, { firstRatings, secondRatings }: DatingEvent, rule: Rule): void {
    const { pairs, market, bestWorths } = this;
    const { allowed, words, reviewers } = market.candidates;
    const byScore = rule === 'score';
    const start = suitor * reviewers;
    let end = this.rowStart[suitor];
    for (let word = 0; word < words; word++) {
      for (let bits = allowed[suitor * words + word]; bits !== 0; bits &= bits - 1) {
        const reviewer = lowestBit(word, bits);
        const score = scoreOf(firstRatings[start + reviewer], secondRatings[start + reviewer]);
        if (score <= 0) continue;
        const worth = byScore ? score : 2 * score - firstRatings[start + reviewer] - secondRatings[start + reviewer];
        pairs[end++] = (worth << 16) | reviewer;
        if (worth > bestWorths[reviewer]) bestWorths[reviewer] = worth;
      }
    }
    this.rowStart[suitor + 1] = end;
  }
}
