import { BLANK, type DatingEvent, POINT, scoreOf, TOP_RATING } from '../model.ts';
import { wordsFor } from './bits.ts';

// Bit slicing. A whole score has four binary digits. Holding each digit of 32 pairs in a word of its own, a plane, lets
// a few operations compare all 32 scores at once.

export const PLANES = 4;
/** Stands for a score that isn't whole, or can't be had. An impossible pair is 0. */
export const NOT_WHOLE = 15;

/** A score's four digits, a byte apart, so that eight pairs fit in one number. */
const spread = (score: number): number => (score & 1) | ((score & 2) << 7) | ((score & 4) << 14) | ((score & 8) << 21);

const DIGITS = new Int32Array(TOP_RATING + 1 - BLANK).map((_, index) => {
  const score = Math.max(0, index + BLANK);
  return spread(score % POINT === 0 ? score / POINT : NOT_WHOLE);
});

/** Writes one suitor's scores as `PLANES` words for each word of reviewers. Returns the highest. */
export function writeScores(event: DatingEvent, suitor: number, planes: Int32Array, row: number): number {
  const { firstRatings, secondRatings } = event;
  const reviewers = event.second.names.length;
  const digitsOf = DIGITS;
  let highest = 0;
  for (let reviewer = 0, start = suitor * reviewers; reviewer < reviewers; reviewer += 8, start += 8) {
    let eight = 0;
    for (let cell = start + Math.min(8, reviewers - reviewer) - 1; cell >= start; cell--) {
      const digits = digitsOf[scoreOf(firstRatings[cell], secondRatings[cell]) - BLANK];
      if (digits > highest) highest = digits;
      eight = (eight << 1) | digits;
    }
    addEight(planes, row, reviewer, eight);
  }
  let score = NOT_WHOLE;
  while (spread(score) > highest) score--;
  return score;
}

/** The row of scores that would offer exactly `profit` at these prices. Past the last reviewer, none would. */
export function askFor(profit: number, prices: Int32Array): Int32Array {
  const planes = new Int32Array(wordsFor(prices.length) * PLANES);
  for (let reviewer = 0; reviewer < 8 * planes.length; reviewer += 8) {
    let eight = 0;
    for (let other = reviewer + 7; other >= reviewer; other--) {
      const score = other < prices.length ? profit + prices[other] : 0;
      eight = (eight << 1) | (score > 0 && score <= TOP_RATING ? DIGITS[score - BLANK] : spread(NOT_WHOLE));
    }
    addEight(planes, 0, reviewer, eight);
  }
  return planes;
}

/** Those of one word of reviewers whose score in `row` is the one asked for. */
export function equalScores(asked: Int32Array, planes: Int32Array, row: number, word: number): number {
  const at = word * PLANES;
  return ~(
    (asked[at] ^ planes[row + at]) |
    (asked[at + 1] ^ planes[row + at + 1]) |
    (asked[at + 2] ^ planes[row + at + 2]) |
    (asked[at + 3] ^ planes[row + at + 3])
  );
}

function addEight(planes: Int32Array, row: number, reviewer: number, eight: number): void {
  const at = row + (reviewer >> 5) * PLANES;
  planes[at] |= (eight & 0xff) << reviewer;
  planes[at + 1] |= ((eight >> 8) & 0xff) << reviewer;
  planes[at + 2] |= ((eight >> 16) & 0xff) << reviewer;
  planes[at + 3] |= (eight >>> 24) << reviewer;
}
