// Lexicographic linear assignment, by the Hungarian method.

import type { Unserved } from '../couples.ts';
import { type DatingEvent, type Pairing, POINT, scoreOf } from '../model.ts';
import { tieOrder } from '../tie-rule.ts';
import { allCandidates, type Candidates } from './candidates.ts';
import { pricesHeld, reduceColumns } from './column-reduction.ts';
import { asPerfectMatching } from './perfect-matching.ts';
import { PrimalDual } from './primal-dual.ts';
import { pricesFromSample } from './sample.ts';
import { ShortestPaths } from './shortest-paths.ts';
import { type Rule, Shortlists } from './shortlists.ts';
import { TieBreak } from './tie-break.ts';
import { solveInUnitSteps } from './unit-steps.ts';

const LEAST_TO_SAMPLE = 200;
/** Ordinary ratings are solved well within this many scans of each pair. */
const MOST_SCANS = 4;

/** Applies the rules one after another, each to the pairs that the one before has left. Any `unserved` come first. */
export function solveByAssignment(event: DatingEvent, unserved?: Unserved): Pairing {
  const { byDifference } = solveInTurn(event, unserved);
  const order = tieOrder(event);
  return new TieBreak(
    asPerfectMatching(byDifference.bestCandidates(), byDifference.partnerOfSuitor, order),
  ).firstMatching(order);
}

export interface Solutions {
  readonly byScore: PrimalDual;
  readonly byDifference: PrimalDual;
}

export function solveInTurn(event: DatingEvent, unserved?: Unserved): Solutions {
  const byScore = unserved ? solveFor(servingMost(event, unserved), event, 'score') : solveByScore(event);
  return { byScore, byDifference: solveFor(byScore.bestCandidates(), event, 'difference') };
}

/**
 * The matchings with the most couples that serve the most of those with no match yet. Neither aim costs the other anything, since
 * an augmenting path leaves nobody single who wasn't.
 */
function servingMost(event: DatingEvent, { first, second }: Unserved): Candidates {
  const served = new Int16Array(event.firstRatings.length);
  for (let suitor = 0, cell = 0; suitor < first.length; suitor++) {
    for (let reviewer = 0; reviewer < second.length; reviewer++, cell++) {
      const isPossible = scoreOf(event.firstRatings[cell], event.secondRatings[cell]) > 0;
      if (isPossible) served[cell] = (1 + first[suitor] + second[reviewer]) * POINT;
    }
  }
  return solveByScore({ ...event, firstRatings: served, secondRatings: served }).bestCandidates();
}

function solveByScore(event: DatingEvent): PrimalDual {
  const state = new PrimalDual(allCandidates(event));
  if (!solveInUnitSteps(state, event)) return solveDecimals(state.candidates, event);
  if (state.freeSuitors().length > 0) new ShortestPaths(state, new Shortlists(state, event, 'score')).solve();
  return state;
}

/** A large event that takes too many scans starts again, from the prices of a sample. */
function solveDecimals(candidates: Candidates, event: DatingEvent): PrimalDual {
  if (Math.min(candidates.suitors, candidates.reviewers) < LEAST_TO_SAMPLE) return solveFor(candidates, event, 'score');
  return (
    solveFromEstimates(candidates, event, 'score', undefined, MOST_SCANS) ??
    solveFor(candidates, event, 'score', pricesFromSample(event, solveByScore))
  );
}

/** Tries estimated prices first, and starts again without them if they left a priced reviewer single. */
function solveFor(candidates: Candidates, event: DatingEvent, rule: Rule, estimates?: Int32Array): PrimalDual {
  const estimated = solveFromEstimates(candidates, event, rule, estimates);
  if (estimated) return estimated;
  const state = new PrimalDual(candidates);
  new ShortestPaths(state, new Shortlists(state, event, rule)).solve();
  return state;
}

/** Without `estimates`, each reviewer's is the greatest weight of a pair with them. */
function solveFromEstimates(
  candidates: Candidates,
  event: DatingEvent,
  rule: Rule,
  estimates?: Int32Array,
  mostScans?: number,
): PrimalDual | undefined {
  const state = new PrimalDual(candidates);
  const shortlists = new Shortlists(state, event, rule);
  reduceColumns(state, estimates ?? shortlists.bestWeights);
  return new ShortestPaths(state, shortlists).solve(mostScans) && pricesHeld(state) ? state : undefined;
}
