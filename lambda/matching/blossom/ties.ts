// The lexicographically first maximum-weight matching, found on the optimal face that complementary slackness gives.

import { NOBODY } from '../model.ts';
import { bestOffer, type Graph, placeOf, reweighed } from './graph.ts';
import { Search } from './search.ts';
import { type Blossom, BlossomState } from './state.ts';

/**
 * Among a solved pool's best matchings, the one in which each person in turn has the earliest partner left open. After
 * the `people` there may be a dummy, whose partner is single.
 */
export function breakTies(best: BlossomState, people: number): { partners: Int32Array; tied: boolean } {
  const withoutDummy = (partners: Int32Array): Int32Array =>
    partners.slice(0, people).map((partner) => (partner < people ? partner : NOBODY));
  const face = bestPairs(best);
  const present = withoutDummy(best.partners);
  const lessForPresentCouples = (person: number, other: number, weight: number): number =>
    present[person] === other ? weight - 1 : weight;
  const rival = new BlossomState(reweighed(face, lessForPresentCouples));
  new Search(rival).solve();
  const tied = withoutDummy(rival.partners).some((partner, person) => partner !== present[person]);
  return { partners: tied ? withoutDummy(earliestMatching(face)) : present, tied };
}

/**
 * The tight pairs, weighed so that exactly the best matchings weigh most. Those match everyone, and fill every blossom,
 * whose dual value is above 0, so a pair counts once for each of these that it helps.
 */
function bestPairs({ graph, duals, alone }: BlossomState): Graph {
  /** More than any nudge that settles a tie. */
  const unit = graph.size + 1;
  const nests = alone.map(nestsAround);
  return reweighed(graph, (person, other, weight) => {
    const slack = duals[person] + duals[other] - weight;
    if (slack > 0) return 0;
    const shared = sharedDepth(nests[person], nests[other]);
    const dualSum = shared === 0 ? 0 : nests[person][shared - 1].dualSum;
    return slack + dualSum === 0 ? unit * (shared + Math.sign(duals[person]) + Math.sign(duals[other])) : 0;
  });
}

/** A blossom with a dual value above 0, and the sum of those from the outermost down to it. */
interface Nest {
  readonly blossom: Blossom;
  readonly dualSum: number;
}

function nestsAround(person: Blossom): Nest[] {
  const around: Blossom[] = [];
  for (let blossom = person.parent; blossom; blossom = blossom.parent) if (blossom.dual > 0) around.push(blossom);
  let dualSum = 0;
  return around.reverse().map((blossom) => {
    dualSum += blossom.dual;
    return { blossom, dualSum };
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
  const state = new BlossomState(face);
  const search = new Search(state);
  const chosen = new Int32Array(face.size).fill(NOBODY);
  for (let person = 0; person < face.size; person++) {
    if (state.duals[person] === Infinity) continue;
    search.solve();
    if (state.partners[person] !== earliestOpen(state, person)) {
      favourEarlyPartners(state, person);
      search.solve();
    }
    const partner = state.partners[person];
    chosen[person] = partner;
    if (partner !== NOBODY) chosen[partner] = person;
    for (const leaver of partner === NOBODY ? [person] : [person, partner]) {
      state.release(leaver);
      state.duals[leaver] = Infinity;
    }
  }
  return chosen;
}

function earliestOpen({ graph, duals }: BlossomState, person: number): number {
  const row = graph.others.subarray(graph.rowStart[person], graph.rowStart[person + 1]);
  return row.find((other) => duals[other] < Infinity) ?? NOBODY;
}

/** Raises the weight of a person's pairs a little, the earliest most, and their dual value so as to cover them. */
function favourEarlyPartners(state: BlossomState, person: number): void {
  const { graph, duals } = state;
  state.release(person);
  for (let at = graph.rowStart[person]; at < graph.rowStart[person + 1]; at++) {
    const other = graph.others[at];
    graph.weights[at] += graph.size - other;
    graph.weights[placeOf(graph, other, person)] = graph.weights[at];
  }
  duals[person] = Math.max(duals[person], bestOffer(graph, person, duals));
}
