// A warm start from the fractional matching relaxation, which is an assignment problem on the symmetric chart.

import type { Solutions } from '../assignment/solve.ts';
import { NOBODY } from '../model.ts';
import { bestOffer, placeOf } from './graph.ts';
import type { BlossomState } from './state.ts';

/**
 * Everyone is both a suitor and a reviewer in the relaxation, so its best matching is a set of cycles and paths. Their
 * couples are nearly all right: only an odd cycle leaves someone for the blossom search. `bonuses` are what each person
 * adds to the weight of any pair, which the relaxation leaves out.
 */
export function warmStart(
  state: BlossomState,
  { byScore, byDifference }: Solutions,
  scoreUnit: number,
  bonuses: Float64Array,
): void {
  for (const person of state.duals.keys()) {
    const forScore = byScore.profit[person] - byScore.singleWeight(person) + byScore.price[person];
    const forDifference = byDifference.profit[person] + byDifference.price[person];
    state.duals[person] = bonuses[person] + Math.max(0, (forScore * scoreUnit + forDifference) / 2);
  }
  coverEveryPair(state);
  for (const start of state.partners.keys()) pairAlong(state, start, byDifference.partnerOfSuitor);
}

/** Makes the invariant hold whatever the estimates were, so that they can only affect the speed. */
function coverEveryPair({ graph, duals }: BlossomState): void {
  for (const person of duals.keys()) duals[person] = bestOffer(graph, person, duals);
}

function pairAlong({ graph, duals, partners }: BlossomState, start: number, next: Int32Array): void {
  for (let person = start; person !== NOBODY && partners[person] === NOBODY; person = next[next[person]]) {
    const other = next[person];
    if (other === NOBODY || partners[other] !== NOBODY) return;
    if (duals[person] + duals[other] !== graph.weights[placeOf(graph, person, other)]) return;
    partners[person] = other;
    partners[other] = person;
  }
}
