// Branch and bound over permutations, with memoised subsets.

import { type DatingEvent, type Pairing, scoreOf, TOP_RATING } from './model.ts';
import { partnersFrom, type TieOrder, tieOrder } from './tie-rule.ts';

/** The most people a side. It keeps a pairing's rank an exact number, and the search short. */
export const PERMUTATION_LIMIT = 12;

// One number orders pairings by couples, then score, then difference: each unit outweighs any total of the next.
const SCORE_UNIT = PERMUTATION_LIMIT * TOP_RATING;
const COUPLE_UNIT = PERMUTATION_LIMIT * TOP_RATING * SCORE_UNIT;

const ROW = 16;
const RANK_BASE = PERMUTATION_LIMIT + 1;
const PLACE_VALUES = new Float64Array(PERMUTATION_LIMIT).map(
  (_, place) => RANK_BASE ** (PERMUTATION_LIMIT - 1 - place),
);
const SINGLE = PERMUTATION_LIMIT;

// The search is synchronous, so every event can share one set of tables.
/** The array that is permuted: `seating[suitor]` is a reviewer. Empty chairs pad out the smaller group. */
const seating = new Int32Array(PERMUTATION_LIMIT);
/** For each pair, how far it falls short of the best that its two people could hope for. Never negative. */
const regrets = new Float64Array(PERMUTATION_LIMIT * ROW);
/** For each pair, the reviewer, or SINGLE if they can't be a couple. A rank is these digits, a suitor each. */
const digits = new Uint8Array(PERMUTATION_LIMIT * ROW);
/** For each pair, the least regret that its reviewer has with this suitor or a later one. */
const leastRegrets = new Float64Array((PERMUTATION_LIMIT + 1) * ROW);
/** The rank of the prefix before each suitor. As an argument it would be boxed at every call. */
const prefixRanks = new Float64Array(PERMUTATION_LIMIT);
/** For each set of seated reviewers, the best prefix so far, and whether a different one was as good. */
const bestRegret = new Float64Array(2 ** PERMUTATION_LIMIT);
const bestRank = new Float64Array(2 ** PERMUTATION_LIMIT);
const rivalled = new Uint8Array(2 ** PERMUTATION_LIMIT);
/** For each such set, a lower bound on the regret of seating the rest. Each search from the set raises it. */
const leastToCome = new Float64Array(2 ** PERMUTATION_LIMIT);

/** Searches the permutations of one group for the least total regret, and among those for the least rank. */
export function solveByPermutation(event: DatingEvent): Pairing {
  const order = tieOrder(event);
  const size = Math.max(order.suitors.length, order.reviewers.length);
  const everyone = (1 << size) - 1;
  weighPairs(event, order, size);
  subtractMeans(size);
  subtractLeast(size, ROW, 1);
  subtractLeast(size, 1, ROW);
  findLeastRegrets(size);

  bestRegret.fill(Infinity, 0, everyone);
  leastToCome.fill(0, 0, everyone + 1);
  bestRegret[0] = 0;
  bestRegret[everyone] = guessRegret(size) + 1;
  rivalled[everyone] = 0;
  for (let seat = 0; seat < size; seat++) seating[seat] = seat;
  permute(size, 0, 0);
  return { partners: partnersFrom(order, choicesOf(bestRank[everyone], size)), tied: rivalled[everyone] === 1 };
}

/** Seats each remaining reviewer with `suitor` in turn, in name order, and leaves `seating` as it found it. */
function permute(size: number, suitor: number, seated: number): void {
  const everyone = (1 << size) - 1;
  const later = (suitor + 1) * ROW;
  let unavoidable = 0;
  for (let seat = suitor; seat < size; seat++) unavoidable += leastRegrets[later + seating[seat]];

  let least = Infinity;
  for (let seat = suitor; seat < size; seat++) {
    const reviewer = seating[seat];
    const pair = suitor * ROW + reviewer;
    const next = seated | (1 << reviewer);
    const byReviewers = unavoidable - leastRegrets[later + reviewer];
    if (byReviewers > leastToCome[next]) leastToCome[next] = byReviewers;
    const regret = bestRegret[seated] + regrets[pair];
    const rank = prefixRanks[suitor] + digits[pair] * PLACE_VALUES[suitor];
    if (mayWin(everyone, regret + leastToCome[next], rank) && rememberPrefix(next, regret, rank) && next !== everyone) {
      prefixRanks[suitor + 1] = rank;
      move(seat, suitor);
      permute(size, suitor + 1, next);
      move(suitor, seat);
    }
    if (regrets[pair] + leastToCome[next] < least) least = regrets[pair] + leastToCome[next];
  }
  leastToCome[seated] = least;
}

/** Once a tie is known, a prefix that can at best be level matters only if it ranks earlier. */
function mayWin(everyone: number, bound: number, rank: number): boolean {
  if (bound !== bestRegret[everyone]) return bound < bestRegret[everyone];
  return !rivalled[everyone] || rank <= bestRank[everyone];
}

/**
 * Whether a prefix is worth continuing. Prefixes that seat the same reviewers have the same continuations, so only
 * the best one matters, and one rival to carry the news of a tie.
 */
function rememberPrefix(seated: number, regret: number, rank: number): boolean {
  if (regret > bestRegret[seated]) return false;
  if (regret < bestRegret[seated]) {
    bestRegret[seated] = regret;
    bestRank[seated] = rank;
    rivalled[seated] = 0;
    return true;
  }
  if (rank === bestRank[seated] || (rank > bestRank[seated] && rivalled[seated])) return false;
  bestRank[seated] = Math.min(rank, bestRank[seated]);
  rivalled[seated] = 1;
  return true;
}

function weighPairs(event: DatingEvent, { suitors, reviewers, suitorsAreFirst }: TieOrder, size: number): void {
  const { firstRatings, secondRatings } = event;
  const suitorStep = suitorsAreFirst ? reviewers.length : 1;
  const reviewerStep = suitorsAreFirst ? 1 : suitors.length;
  regrets.fill(0, 0, size * ROW);
  digits.fill(SINGLE, 0, size * ROW);
  for (let suitor = 0; suitor < suitors.length; suitor++) {
    for (let reviewer = 0; reviewer < reviewers.length; reviewer++) {
      const cell = suitors[suitor] * suitorStep + reviewers[reviewer] * reviewerStep;
      const score = scoreOf(firstRatings[cell], secondRatings[cell]);
      if (score <= 0) continue;
      const difference = firstRatings[cell] + secondRatings[cell] - 2 * score;
      regrets[suitor * ROW + reviewer] = difference - score * SCORE_UNIT - COUPLE_UNIT;
      digits[suitor * ROW + reviewer] = reviewer;
    }
  }
}

/** Every permutation takes one pair from each row and column, so shifting one changes no comparison. */
function subtractLeast(size: number, personStep: number, partnerStep: number): void {
  for (let start = 0; start < size * personStep; start += personStep) {
    const end = start + size * partnerStep;
    let least = Infinity;
    for (let pair = start; pair < end; pair += partnerStep) least = Math.min(least, regrets[pair]);
    for (let pair = start; pair < end; pair += partnerStep) regrets[pair] -= least;
  }
}

/** Taking out each reviewer's general appeal first leaves much tighter bounds. */
function subtractMeans(size: number): void {
  for (let reviewer = 0; reviewer < size; reviewer++) {
    let total = 0;
    for (let pair = reviewer; pair < size * ROW; pair += ROW) total += regrets[pair];
    const mean = Math.floor(total / size);
    for (let pair = reviewer; pair < size * ROW; pair += ROW) regrets[pair] -= mean;
  }
}

function findLeastRegrets(size: number): void {
  for (let reviewer = 0; reviewer < size; reviewer++) {
    leastRegrets[size * ROW + reviewer] = 0;
    for (let pair = (size - 1) * ROW + reviewer, least = Infinity; pair >= 0; pair -= ROW) {
      if (regrets[pair] < least) least = regrets[pair];
      leastRegrets[pair] = least;
    }
  }
}

/** The regret of a good pairing, found by swapping partners while that helps. It gives the search its first bound. */
function guessRegret(size: number): number {
  const regretOf = (suitor: number, seat: number): number => regrets[suitor * ROW + seating[seat]];
  for (let seat = 0; seat < size; seat++) seating[seat] = seat;
  for (let improved = true; improved; ) {
    improved = false;
    for (let a = 0; a < size; a++) {
      for (let b = a + 1; b < size; b++) {
        if (regretOf(a, b) + regretOf(b, a) >= regretOf(a, a) + regretOf(b, b)) continue;
        swap(a, b);
        improved = true;
      }
    }
  }
  let total = 0;
  for (let suitor = 0; suitor < size; suitor++) total += regretOf(suitor, suitor);
  return total;
}

function choicesOf(rank: number, size: number): number[] {
  const choices = new Array<number>(size);
  for (let suitor = 0, rest = rank; suitor < size; suitor++) {
    choices[suitor] = Math.floor(rest / PLACE_VALUES[suitor]);
    rest -= choices[suitor] * PLACE_VALUES[suitor];
  }
  return choices;
}

function swap(a: number, b: number): void {
  const reviewer = seating[a];
  seating[a] = seating[b];
  seating[b] = reviewer;
}

/** Moves a reviewer to another seat, and keeps the rest in order. */
function move(from: number, to: number): void {
  const reviewer = seating[from];
  const step = from < to ? 1 : -1;
  for (let seat = from; seat !== to; seat += step) seating[seat] = seating[seat + step];
  seating[to] = reviewer;
}
