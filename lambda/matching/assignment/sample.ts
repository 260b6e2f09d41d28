// Multiscale dual estimates: the prices of a small sample, extended to everyone.

import { type DatingEvent, scoreOf } from '../model.ts';
import { NO_WEIGHT } from './column-reduction.ts';
import type { PrimalDual } from './primal-dual.ts';

/** One person in this many is sampled. */
const STRIDE = 4;

/**
 * For each reviewer, the most that any suitor would pay, judging by a sample. Where everyone agrees on who is best,
 * that is near the final price, which the search would reach a hundredth at a time.
 */
export function pricesFromSample(event: DatingEvent, solve: (sample: DatingEvent) => PrimalDual): Int32Array {
  const { firstRatings, secondRatings } = event;
  const width = event.second.names.length;
  const scores = firstRatings.map((rating, cell) => scoreOf(rating, secondRatings[cell]));
  const suitors = spreadOver(event.first.names.length, width, (suitor, other) => scores[suitor * width + other]);
  const reviewers = spreadOver(width, event.first.names.length, (reviewer, other) => scores[other * width + reviewer]);
  const sampled = new Int16Array(suitors.length * reviewers.length).map(
    (_, cell) => scores[suitors[Math.floor(cell / reviewers.length)] * width + reviewers[cell % reviewers.length]],
  );
  const { price } = solve({
    name: event.name,
    first: { names: suitors.map(String) },
    second: { names: reviewers.map(String) },
    firstRatings: sampled,
    secondRatings: sampled,
  });

  const estimates = new Int32Array(width).fill(NO_WEIGHT);
  for (let start = 0; start < scores.length; start += width) {
    const row = scores.subarray(start, start + width);
    const profit = reviewers.reduce(
      (best, reviewer, at) => (row[reviewer] > 0 ? Math.max(best, row[reviewer] - price[at]) : best),
      NO_WEIGHT,
    );
    if (profit === NO_WEIGHT) continue;
    for (let reviewer = 0; reviewer < width; reviewer++) {
      if (row[reviewer] > 0) estimates[reviewer] = Math.max(estimates[reviewer], row[reviewer] - profit);
    }
  }
  return estimates;
}

/** A sample that is spread evenly from the least liked to the most. */
function spreadOver(people: number, others: number, scoreWith: (person: number, other: number) => number): number[] {
  const totals = new Int32Array(people);
  for (let person = 0; person < people; person++) {
    for (let other = 0; other < others; other += STRIDE) totals[person] += scoreWith(person, other);
  }
  return [...totals.keys()].sort((a, b) => totals[a] - totals[b]).filter((_, rank) => rank % STRIDE === 0);
}
