// Branch and bound over permutations, with memoised subsets.

import { lowestBit } from './assignment/bits.ts';
import { markTightPairs, ROW } from './assignment/small-duals.ts';
import { type DatingEvent, type Pairing, scoreOf, TOP_RATING } from './model.ts';
import { partnersFrom, type TieOrder, tieOrder } from './tie-rule.ts';

/** The most people a side. It keeps a pairing's rank an exact number, and the search short. */
export const PERMUTATION_LIMIT = 12;

// One number orders pairings by couples, then score, then difference: each unit outweighs any total of the next.
const SCORE_UNIT = PERMUTATION_LIMIT * TOP_RATING;
const COUPLE_UNIT = PERMUTATION_LIMIT * TOP_RATING * SCORE_UNIT;

const RANK_BASE = PERMUTATION_LIMIT + 1;
const PLACE_VALUES = new Float64Array(PERMUTATION_LIMIT).map(
  (_, place) => RANK_BASE ** (PERMUTATION_LIMIT - 1 - place),
);
const SINGLE = PERMUTATION_LIMIT;
const TIE = 2;

// The search is synchronous, so every event can share one set of tables.
/** What each pair costs. Dummies pad out the smaller group. */
const costs = new Float64Array(PERMUTATION_LIMIT * ROW);
/** For each pair, the reviewer, or SINGLE if they can't be a couple. A rank is these digits, a suitor each. */
const digits = new Uint8Array(PERMUTATION_LIMIT * ROW);
/** For each suitor, a bit for each reviewer whom the bound leaves open to them. */
const open = new Int32Array(PERMUTATION_LIMIT);
/** The rank of the prefix before each suitor. As an argument it would be boxed at every call. */
const prefixRanks = new Float64Array(PERMUTATION_LIMIT + 1);
/** For each set of used reviewers, the rank of the earliest prefix so far, and how many differ, up to a TIE. */
const bestRank = new Float64Array(2 ** PERMUTATION_LIMIT);
const prefixCounts = new Uint8Array(2 ** PERMUTATION_LIMIT);

/** Searches the permutations of one group for the least total cost, and among those for the least rank. */
export function solveByPermutation(event: DatingEvent): Pairing {
  const order = tieOrder(event);
  const size = Math.max(order.suitors.length, order.reviewers.length);
  const everyone = (1 << size) - 1;
  weighPairs(event, order, size);
  markTightPairs(costs, size, open);

  prefixCounts.fill(0, 0, everyone + 1);
  permute(everyone, 0, 0);
  return { partners: partnersFrom(order, choicesOf(bestRank[everyone], size)), tied: prefixCounts[everyone] === TIE };
}

/** Pairs each remaining reviewer with `suitor` in turn, in name order. Every permutation that it completes is a best one. */
function permute(everyone: number, suitor: number, used: number): void {
  for (let left = open[suitor] & ~used; left !== 0; left &= left - 1) {
    const reviewer = lowestBit(0, left);
    const next = used | (1 << reviewer);
    const rank = prefixRanks[suitor] + digits[suitor * ROW + reviewer] * PLACE_VALUES[suitor];
    // Once a tie is known, only a prefix that ranks earlier matters.
    if (prefixCounts[everyone] === TIE && rank > bestRank[everyone]) continue;
    prefixRanks[suitor + 1] = rank;
    if (rememberPrefix(next, suitor + 1) && next !== everyone) permute(everyone, suitor + 1, next);
  }
}

/**
 * Whether a prefix is worth continuing. Prefixes that use the same reviewers have the same continuations, so only
 * the earliest matters, and one rival to carry the news of a tie.
 */
function rememberPrefix(used: number, length: number): boolean {
  const rank = prefixRanks[length];
  const count = prefixCounts[used];
  const best = count > 0 ? bestRank[used] : Infinity;
  if (rank === best || (rank > best && count === TIE)) return false;
  bestRank[used] = Math.min(rank, best);
  prefixCounts[used] = Math.min(count + 1, TIE);
  return true;
}

function weighPairs(event: DatingEvent, { suitors, reviewers, suitorsAreFirst }: TieOrder, size: number): void {
  const { firstRatings, secondRatings } = event;
  const suitorStep = suitorsAreFirst ? reviewers.length : 1;
  const reviewerStep = suitorsAreFirst ? 1 : suitors.length;
  costs.fill(0, 0, size * ROW);
  digits.fill(SINGLE, 0, size * ROW);
  for (let suitor = 0; suitor < suitors.length; suitor++) {
    for (let reviewer = 0; reviewer < reviewers.length; reviewer++) {
      const cell = suitors[suitor] * suitorStep + reviewers[reviewer] * reviewerStep;
      const score = scoreOf(firstRatings[cell], secondRatings[cell]);
      if (score <= 0) continue;
      const difference = firstRatings[cell] + secondRatings[cell] - 2 * score;
      costs[suitor * ROW + reviewer] = difference - score * SCORE_UNIT - COUPLE_UNIT;
      digits[suitor * ROW + reviewer] = reviewer;
    }
  }
}

function choicesOf(rank: number, size: number): number[] {
  const choices = new Array<number>(size);
  for (let suitor = 0, rest = rank; suitor < size; suitor++) {
    choices[suitor] = Math.floor(rest / PLACE_VALUES[suitor]);
    rest -= choices[suitor] * PLACE_VALUES[suitor];
  }
  return choices;
}
