// The Hungarian method in Kuhn's original form, which changes the dual values one unit at a time.

import { type DatingEvent, POINT } from '../model.ts';
import { Courtship } from './courtship.ts';
import type { Market } from './market.ts';
import { askFor, meeting, NOT_WHOLE, PLANES, writeScores } from './score-planes.ts';

/** Whoever is still seeking after this many points needs a long jump, which the ladder can't make. */
const MOST_STEPS = 12;

/**
 * A head start on the score, for whole ratings. With ten scores and as few prices, the tight pairs are found 32 at a
 * time, and everyone who is stuck can concede a point at a time. Returns false if a rating isn't whole.
 */
export function descendLadder(market: Market, event: DatingEvent): boolean {
  const scores = wholeScores(market, event);
  if (!scores) return false;
  const courtship = new Courtship(market);
  for (let step = 0; ; step++) {
    markTight(market, scores);
    const stuck = courtship.settle();
    if (stuck.length === 0 || step === MOST_STEPS) return true;
    for (const suitor of stuck) market.concede(suitor, POINT);
  }
}

/** Every pair's score, unless one isn't whole. It also sets each hope to the suitor's best score. */
function wholeScores(market: Market, event: DatingEvent): Int32Array | undefined {
  const { suitors, words } = market.candidates;
  const scores = new Int32Array(suitors * words * PLANES);
  for (let suitor = 0; suitor < suitors; suitor++) {
    const best = writeScores(event, suitor, scores, suitor * words * PLANES);
    if (best === NOT_WHOLE) return undefined;
    market.hope[suitor] = best > 0 ? best * POINT : market.singleWorth(suitor);
  }
  return scores;
}

/** A pair is tight when its score is the hope plus the price, so suitors with one hope ask for the same scores. */
function markTight({ candidates, hope, price, tight }: Market, scores: Int32Array): void {
  const { suitors, words } = candidates;
  const askedByHope = new Map<number, Int32Array>();
  for (let suitor = 0; suitor < suitors; suitor++) {
    const hoped = hope[suitor];
    const asked = askedByHope.get(hoped) ?? askFor(hoped, price);
    askedByHope.set(hoped, asked);
    for (let word = 0, row = suitor * words; word < words; word++) {
      tight[row + word] = meeting(asked, scores, row * PLANES, word);
    }
  }
}
