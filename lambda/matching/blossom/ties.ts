// The lexicographically first maximum-weight matching, found on the optimal face that complementary slackness gives.

import { NOBODY } from '../model.ts';
import { bestOffer, type Graph, placeOf, reweighed } from './graph.ts';
import { type Blossom, Pool } from './pool.ts';
import { Search } from './search.ts';

/**
 * Among a solved pool's best matchings, the one in which each person in turn has the earliest partner left open. After
 * the `people` there may be an empty chair, and to face it is to be single.
 */
export function settleTies(best: Pool, people: number): { partners: Int32Array; tied: boolean } {
  const withoutChair = (partners: Int32Array): Int32Array =>
    partners.slice(0, people).map((partner) => (partner < people ? partner : NOBODY));
  const face = bestPairs(best);
  const present = withoutChair(best.partners);
  const lessForPresentCouples = (person: number, other: number, worth: number): number =>
    present[person] === other ? worth - 1 : worth;
  const rival = new Pool(reweighed(face, lessForPresentCouples));
  new Search(rival).settleEveryone();
  const tied = withoutChair(rival.partners).some((partner, person) => partner !== present[person]);
  return { partners: tied ? withoutChair(earliestMatching(face)) : present, tied };
}

/**
 * The tight pairs, weighed so that exactly the best matchings are worth most. Those match everyone who has hope and
 * fill every blossom that has a bond, so a pair counts once for each of these that it helps.
 */
function bestPairs({ graph, hopes, alone }: Pool): Graph {
  /** More than any nudge that settles a tie. */
  const unit = graph.size + 1;
  const nests = alone.map(bondedAround);
  return reweighed(graph, (person, other, worth) => {
    const slack = hopes[person] + hopes[other] - worth;
    if (slack > 0) return 0;
    const shared = sharedDepth(nests[person], nests[other]);
    const bonds = shared === 0 ? 0 : nests[person][shared - 1].bonds;
    return slack + bonds === 0 ? unit * (shared + Math.sign(hopes[person]) + Math.sign(hopes[other])) : 0;
  });
}

/** A blossom with a bond, and the sum of the bonds from the outermost down to it. */
interface Nest {
  readonly blossom: Blossom;
  readonly bonds: number;
}

function bondedAround(person: Blossom): Nest[] {
  const around: Blossom[] = [];
  for (let blossom = person.parent; blossom; blossom = blossom.parent) if (blossom.bond > 0) around.push(blossom);
  let bonds = 0;
  return around.reverse().map((blossom) => {
    bonds += blossom.bond;
    return { blossom, bonds };
  });
}

/** How many blossoms hold both people, by bisection. */
function sharedDepth(a: readonly Nest[], b: readonly Nest[]): number {
  let [low, high] = [0, Math.min(a.length, b.length)];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (a[middle].blossom === b[middle].blossom) low = middle + 1;
    else high = middle;
  }
  return low;
}

function earliestMatching(face: Graph): Int32Array {
  const pool = new Pool(face);
  const search = new Search(pool);
  const chosen = new Int32Array(face.size).fill(NOBODY);
  for (let person = 0; person < face.size; person++) {
    if (pool.hopes[person] === Infinity) continue;
    search.settleEveryone();
    if (pool.partners[person] !== earliestOpen(pool, person)) {
      favourEarlyPartners(pool, person);
      search.settleEveryone();
    }
    const partner = pool.partners[person];
    chosen[person] = partner;
    if (partner !== NOBODY) chosen[partner] = person;
    for (const leaver of partner === NOBODY ? [person] : [person, partner]) {
      pool.release(leaver);
      pool.hopes[leaver] = Infinity;
    }
  }
  return chosen;
}

function earliestOpen({ graph, hopes }: Pool, person: number): number {
  const row = graph.others.subarray(graph.rowStart[person], graph.rowStart[person + 1]);
  return row.find((other) => hopes[other] < Infinity) ?? NOBODY;
}

/** Nudges up the worth of a person's pairs, the earliest most, and their hope so as to cover them. */
function favourEarlyPartners(pool: Pool, person: number): void {
  const { graph, hopes } = pool;
  pool.release(person);
  for (let at = graph.rowStart[person]; at < graph.rowStart[person + 1]; at++) {
    const other = graph.others[at];
    graph.worths[at] += graph.size - other;
    graph.worths[placeOf(graph, other, person)] = graph.worths[at];
  }
  hopes[person] = Math.max(hopes[person], bestOffer(graph, person, hopes));
}
