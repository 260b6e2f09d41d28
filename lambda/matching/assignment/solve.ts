// Lexicographic linear assignment, by the Hungarian method.

import type { Lonely } from '../couples.ts';
import { type DatingEvent, type Pairing, POINT, scoreOf } from '../model.ts';
import { tieOrder } from '../tie-rule.ts';
import { allCandidates, type Candidates } from './candidates.ts';
import { Haggle } from './haggle.ts';
import { descendLadder } from './ladder.ts';
import { Market } from './market.ts';
import { priceByBestOffer, pricesHeld } from './opening-bids.ts';
import { bidsFromSample } from './sample.ts';
import { seatEveryone } from './seating.ts';
import { type Rule, Shortlists } from './shortlists.ts';
import { TieBreak } from './tie-break.ts';

const LEAST_TO_SAMPLE = 200;
/** Ordinary ratings are cleared well within this many looks at each pair. */
const PATIENCE = 4;

/** Applies the rules one after another, each to the pairs that the one before has left. Any `lonely` come first. */
export function solveByAssignment(event: DatingEvent, lonely?: Lonely): Pairing {
  const { byDifference } = clearMarkets(event, lonely);
  const order = tieOrder(event);
  return new TieBreak(seatEveryone(byDifference.bestCandidates(), byDifference.partnerOfSuitor, order)).settle(order);
}

export interface Markets {
  readonly byScore: Market;
  readonly byDifference: Market;
}

export function clearMarkets(event: DatingEvent, lonely?: Lonely): Markets {
  const byScore = lonely ? clear(servingMost(event, lonely), event, 'score') : clearByScore(event);
  return { byScore, byDifference: clear(byScore.bestCandidates(), event, 'difference') };
}

/**
 * The matchings with the most couples that serve the most of the lonely. Neither aim costs the other anything, since
 * an augmenting path leaves nobody single who wasn't.
 */
function servingMost(event: DatingEvent, { first, second }: Lonely): Candidates {
  const served = new Int16Array(event.firstRatings.length);
  for (let suitor = 0, cell = 0; suitor < first.length; suitor++) {
    for (let reviewer = 0; reviewer < second.length; reviewer++, cell++) {
      const isPossible = scoreOf(event.firstRatings[cell], event.secondRatings[cell]) > 0;
      if (isPossible) served[cell] = (1 + first[suitor] + second[reviewer]) * POINT;
    }
  }
  return clearByScore({ ...event, firstRatings: served, secondRatings: served }).bestCandidates();
}

function clearByScore(event: DatingEvent): Market {
  const market = new Market(allCandidates(event));
  if (!descendLadder(market, event)) return clearDecimals(market.candidates, event);
  if (market.seekers().length > 0) new Haggle(market, new Shortlists(market, event, 'score')).clear();
  return market;
}

/** A large market whose haggling drags on starts again, from the prices of a sample. */
function clearDecimals(candidates: Candidates, event: DatingEvent): Market {
  if (Math.min(candidates.suitors, candidates.reviewers) < LEAST_TO_SAMPLE) return clear(candidates, event, 'score');
  return (
    clearFromBids(candidates, event, 'score', undefined, PATIENCE) ??
    clear(candidates, event, 'score', bidsFromSample(event, clearByScore))
  );
}

/** Tries opening bids first, and starts again without them if they priced anyone out. */
function clear(candidates: Candidates, event: DatingEvent, rule: Rule, bids?: Int32Array): Market {
  const opened = clearFromBids(candidates, event, rule, bids);
  if (opened) return opened;
  const market = new Market(candidates);
  new Haggle(market, new Shortlists(market, event, rule)).clear();
  return market;
}

/** Without `bids`, each reviewer is bid the most that a pair with them is worth. */
function clearFromBids(
  candidates: Candidates,
  event: DatingEvent,
  rule: Rule,
  bids?: Int32Array,
  patience?: number,
): Market | undefined {
  const market = new Market(candidates);
  const shortlists = new Shortlists(market, event, rule);
  priceByBestOffer(market, bids ?? shortlists.bestWorths);
  return new Haggle(market, shortlists).clear(patience) && pricesHeld(market) ? market : undefined;
}
