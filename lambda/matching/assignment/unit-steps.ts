// The Hungarian method in Kuhn's original form, which changes the dual values one unit at a time.

import { type DatingEvent, POINT } from '../model.ts';
import { AugmentingPaths } from './augmenting-paths.ts';
import type { PrimalDual } from './primal-dual.ts';
import { askFor, equalScores, NOT_WHOLE, PLANES, writeScores } from './score-planes.ts';

/** A suitor who is still free after this many points needs a long step, which is left to the shortest paths. */
const MOST_STEPS = 12;

/**
 * A warm start on the score, for whole ratings. With ten scores and as few prices, the tight pairs are found 32 at a
 * time, and every blocked suitor's profit can fall by a point at once. Returns false if a rating isn't whole.
 */
export function solveInUnitSteps(state: PrimalDual, event: DatingEvent): boolean {
  const scores = wholeScores(state, event);
  if (!scores) return false;
  const paths = new AugmentingPaths(state);
  for (let step = 0; ; step++) {
    markTight(state, scores);
    const blocked = paths.augmentAll();
    if (blocked.length === 0 || step === MOST_STEPS) return true;
    for (const suitor of blocked) state.lowerProfit(suitor, POINT);
  }
}

/** Every pair's score, unless one isn't whole. It also sets each profit to the suitor's best score. */
function wholeScores(state: PrimalDual, event: DatingEvent): Int32Array | undefined {
  const { suitors, words } = state.candidates;
  const scores = new Int32Array(suitors * words * PLANES);
  for (let suitor = 0; suitor < suitors; suitor++) {
    const best = writeScores(event, suitor, scores, suitor * words * PLANES);
    if (best === NOT_WHOLE) return undefined;
    state.profit[suitor] = best > 0 ? best * POINT : state.singleWeight(suitor);
  }
  return scores;
}

/** A pair is tight when its score is the profit plus the price, so suitors with one profit ask for the same scores. */
function markTight({ candidates, profit, price, tight }: PrimalDual, scores: Int32Array): void {
  const { suitors, words } = candidates;
  const askedByProfit = new Map<number, Int32Array>();
  for (let suitor = 0; suitor < suitors; suitor++) {
    const ownProfit = profit[suitor];
    const asked = askedByProfit.get(ownProfit) ?? askFor(ownProfit, price);
    askedByProfit.set(ownProfit, asked);
    for (let word = 0, row = suitor * words; word < words; word++) {
      tight[row + word] = equalScores(asked, scores, row * PLANES, word);
    }
  }
}
