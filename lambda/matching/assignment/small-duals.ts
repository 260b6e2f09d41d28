// The Hungarian method on a small dense chart, for its dual values alone.

import { NOBODY } from '../model.ts';
import { lowestBit } from './bits.ts';

/** The length of a row of the chart, and so the most people a side. */
export const ROW = 16;

// Nothing here waits, so every chart can share one set of tables.
/** No pair costs less than its suitor's dual value and its reviewer's together. */
const suitorDuals = new Float64Array(ROW);
const reviewerDuals = new Float64Array(ROW);
const suitorOf = new Int32Array(ROW);
/** For each reviewer, how far the search has to go to reach them, and the reviewer before them on the way. */
const distances = new Float64Array(ROW);
const before = new Int32Array(ROW);

/**
 * Sets a bit in `tight[suitor]` for each pair that costs just its two dual values. Those add up to the least total
 * cost, so the permutations of tight pairs are exactly the cheapest.
 */
export function markTightPairs(costs: Float64Array, size: number, tight: Int32Array): void {
  suitorOf.fill(NOBODY);
  for (let reviewer = 0; reviewer < size; reviewer++) {
    let least = Infinity;
    for (let pair = reviewer; pair < size * ROW; pair += ROW) if (costs[pair] < least) least = costs[pair];
    reviewerDuals[reviewer] = least;
  }
  for (let suitor = 0; suitor < size; suitor++) assign(costs, size, suitor);
  for (let suitor = 0; suitor < size; suitor++) {
    let bits = 0;
    for (let reviewer = 0; reviewer < size; reviewer++) {
      bits |= Number(costs[suitor * ROW + reviewer] === suitorDuals[suitor] + reviewerDuals[reviewer]) << reviewer;
    }
    tight[suitor] = bits;
  }
}

/** Dijkstra's search for the cheapest way to a free reviewer, along which each suitor then moves up one. */
function assign(costs: Float64Array, size: number, newcomer: number): void {
  const everyone = (1 << size) - 1;
  let unreached = everyone;
  let last = NOBODY;
  let travelled = 0;
  suitorDuals[newcomer] = 0;
  for (let reviewer = 0; reviewer < size; reviewer++) distances[reviewer] = Infinity;
  for (let suitor = newcomer; suitor !== NOBODY; suitor = suitorOf[last]) {
    const start = travelled - suitorDuals[suitor];
    let nearest = NOBODY;
    travelled = Infinity;
    for (let left = unreached; left !== 0; left &= left - 1) {
      const reviewer = lowestBit(0, left);
      const distance = start + costs[suitor * ROW + reviewer] - reviewerDuals[reviewer];
      if (distance < distances[reviewer]) {
        distances[reviewer] = distance;
        before[reviewer] = last;
      }
      if (distances[reviewer] > travelled || (distances[reviewer] === travelled && suitorOf[reviewer] !== NOBODY))
        continue;
      travelled = distances[reviewer];
      nearest = reviewer;
    }
    last = nearest;
    unreached ^= 1 << last;
  }

  suitorDuals[newcomer] = travelled;
  for (let passed = everyone ^ unreached ^ (1 << last); passed !== 0; passed &= passed - 1) {
    const reviewer = lowestBit(0, passed);
    reviewerDuals[reviewer] -= travelled - distances[reviewer];
    suitorDuals[suitorOf[reviewer]] += travelled - distances[reviewer];
  }
  for (; before[last] !== NOBODY; last = before[last]) suitorOf[last] = suitorOf[before[last]];
  suitorOf[last] = newcomer;
}
