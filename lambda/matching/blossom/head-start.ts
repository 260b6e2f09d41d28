// A warm start from the fractional matching relaxation, which is an assignment problem on the symmetric chart.

import type { Markets } from '../assignment/solve.ts';
import { NOBODY } from '../model.ts';
import { bestOffer, placeOf } from './graph.ts';
import type { Pool } from './pool.ts';

/**
 * Everyone is both a suitor and a reviewer in the relaxation, so its best matching is a set of rings and chains. Their
 * couples are nearly all right: only an odd ring leaves someone for the blossom search. `claims` are what each person
 * adds to the worth of any pair, which the markets know nothing of.
 */
export function takeHeadStart(
  pool: Pool,
  { byScore, byDifference }: Markets,
  scoreUnit: number,
  claims: Float64Array,
): void {
  for (const person of pool.hopes.keys()) {
    const forScore = byScore.hope[person] - byScore.singleWorth(person) + byScore.price[person];
    const forDifference = byDifference.hope[person] + byDifference.price[person];
    pool.hopes[person] = claims[person] + Math.max(0, (forScore * scoreUnit + forDifference) / 2);
  }
  coverEveryPair(pool);
  for (const start of pool.partners.keys()) pairAlong(pool, start, byDifference.partnerOfSuitor);
}

/** Makes the pool's invariant hold whatever the estimates were, so that they can only affect the speed. */
function coverEveryPair({ graph, hopes }: Pool): void {
  for (const person of hopes.keys()) hopes[person] = bestOffer(graph, person, hopes);
}

function pairAlong({ graph, hopes, partners }: Pool, start: number, next: Int32Array): void {
  for (let person = start; person !== NOBODY && partners[person] === NOBODY; person = next[next[person]]) {
    const other = next[person];
    if (other === NOBODY || partners[other] !== NOBODY) return;
    if (hopes[person] + hopes[other] !== graph.worths[placeOf(graph, person, other)]) return;
    partners[person] = other;
    partners[other] = person;
  }
}
