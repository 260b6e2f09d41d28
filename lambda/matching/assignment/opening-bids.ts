// Column reduction, as in Jonker and Volgenant's method, for any numbers of suitors and reviewers.

import { NOBODY } from '../model.ts';
import type { Market } from './market.ts';

/**
 * Prices the reviewers whom everyone wants, so that suitors who agree don't bid them up a hundredth at a time. That
 * is a guess that they will all get a partner, which `pricesHeld` checks afterwards.
 */
export function priceByBestOffer(market: Market, bestWorths: Int32Array): void {
  const { price, candidates } = market;
  const offers = bestWorths.map((worth, reviewer) => worth - price[reviewer]);
  const wanted = offers.filter((_, reviewer) => bestWorths[reviewer] > UNWANTED).sort();
  const lastTaken = wanted[Math.max(0, wanted.length - candidates.suitors)];
  for (let reviewer = 0; reviewer < price.length; reviewer++) {
    if (offers[reviewer] > lastTaken) price[reviewer] += offers[reviewer] - lastTaken;
  }
}

/** The best worth of a reviewer who is in no pair. */
export const UNWANTED = -(2 ** 29);

export function pricesHeld(market: Market): boolean {
  return market.partnerOfReviewer.every(
    (partner, reviewer) => partner !== NOBODY || market.price[reviewer] === market.openingPrice(reviewer),
  );
}
