// Column reduction, as in Jonker and Volgenant's method, for any numbers of suitors and reviewers.

import { NOBODY } from '../model.ts';
import type { PrimalDual } from './primal-dual.ts';

/**
 * Prices the reviewers whom everyone wants, so that the search needn't raise them a hundredth at a time. That is a
 * guess that they will all get a partner, which `pricesHeld` checks afterwards.
 */
export function reduceColumns(state: PrimalDual, bestWeights: Int32Array): void {
  const { price, candidates } = state;
  const offers = bestWeights.map((weight, reviewer) => weight - price[reviewer]);
  const wanted = offers.filter((_, reviewer) => bestWeights[reviewer] > NO_WEIGHT).sort();
  const lastTaken = wanted[Math.max(0, wanted.length - candidates.suitors)];
  for (let reviewer = 0; reviewer < price.length; reviewer++) {
    if (offers[reviewer] > lastTaken) price[reviewer] += offers[reviewer] - lastTaken;
  }
}

/** The best weight of a reviewer who is in no pair. */
export const NO_WEIGHT = -(2 ** 29);

export function pricesHeld(state: PrimalDual): boolean {
  return state.partnerOfReviewer.every(
    (partner, reviewer) => partner !== NOBODY || state.price[reviewer] === state.initialPrice(reviewer),
  );
}
