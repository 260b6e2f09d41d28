// Lexicographic linear assignment, by the Hungarian method.

import type { DatingEvent, Pairing } from '../model.ts';
import { tieOrder } from '../tie-rule.ts';
import { allCandidates, type Candidates } from './candidates.ts';
import { Haggle } from './haggle.ts';
import { descendLadder } from './ladder.ts';
import { Market } from './market.ts';
import { priceByBestOffer, pricesHeld } from './opening-bids.ts';
import { seatEveryone } from './seating.ts';
import { type Rule, Shortlists } from './shortlists.ts';
import { TieBreak } from './tie-break.ts';

/** Applies the rules one after another, each to the pairs that the one before has left. */
export function solveByAssignment(event: DatingEvent): Pairing {
  const { byDifference } = clearMarkets(event);
  const order = tieOrder(event);
  return new TieBreak(seatEveryone(byDifference.bestCandidates(), byDifference.partnerOfSuitor, order)).settle(order);
}

export interface Markets {
  readonly byScore: Market;
  readonly byDifference: Market;
}

export function clearMarkets(event: DatingEvent): Markets {
  const byScore = clearByScore(event);
  return { byScore, byDifference: clear(byScore.bestCandidates(), event, 'difference') };
}

function clearByScore(event: DatingEvent): Market {
  const market = new Market(allCandidates(event));
  if (!descendLadder(market, event)) return clear(market.candidates, event, 'score');
  if (market.seekers().length > 0) new Haggle(market, new Shortlists(market, event, 'score')).clear();
  return market;
}

/** Tries opening bids first, and starts again without them if they priced anyone out. */
function clear(candidates: Candidates, event: DatingEvent, rule: Rule, withBids = true): Market {
  const market = new Market(candidates);
  const shortlists = new Shortlists(market, event, rule);
  if (withBids) priceByBestOffer(market, shortlists.bestWorths);
  new Haggle(market, shortlists).clear();
  return pricesHeld(market) ? market : clear(candidates, event, rule, false);
}
