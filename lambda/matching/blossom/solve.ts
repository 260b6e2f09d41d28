// Maximum-weight matching in a general graph, by Edmonds' blossom algorithm.

import { inNameOrder } from '../../common/names.ts';
import { solveInTurn } from '../assignment/solve.ts';
import type { Unserved } from '../couples.ts';
import { BLANK, type DatingEvent, NOBODY, type Pairing, scoreOf, TOP_RATING } from '../model.ts';
import { type Graph, graphOf } from './graph.ts';
import { Search } from './search.ts';
import { BlossomState } from './state.ts';
import { breakTies } from './ties.ts';
import { warmStart } from './warm-start.ts';

/** The best matching of one pool, in which any `unserved` come first. Both of a couple have the other as their partner. */
export function solveByBlossom(event: DatingEvent, unserved?: Unserved): Pairing {
  const order = inNameOrder(event.first.names);
  const state = optimalState(
    evenedOut(event, order),
    order.map((person) => unserved?.first[person] ?? 0),
  );
  const first = breakTies(state, order.length);
  const partners = order.map(() => NOBODY);
  first.partners.forEach((partner, place) => {
    if (partner !== NOBODY) partners[order[place]] = order[partner];
  });
  return { partners, tied: first.tied };
}

/** Any one best matching, with the dual values that prove it so. `unserved` has a 1 for each person to serve first. */
export function optimalState(
  event: DatingEvent,
  unserved: readonly number[] = event.first.names.map(() => 0),
): BlossomState {
  const { firstRatings, secondRatings } = event;
  const size = event.first.names.length;
  // The three rules as one exact number: a couple outweighs any total score, and a hundredth any total difference.
  const coupleScore = TOP_RATING * (size + 1);
  const scoreUnit = 8 * coupleScore;
  // Serving them never costs a couple, so it may weigh the same. A dummy serves nobody.
  const bonuses = Float64Array.from({ length: size }, (_, person) => (unserved[person] ?? 0) * coupleScore * scoreUnit);
  const people = unserved.length;
  const state = new BlossomState(
    graphOf(size, (person, other) => {
      const given = firstRatings[person * size + other];
      const received = secondRatings[person * size + other];
      const score = scoreOf(given, received);
      const served = person < people && other < people ? bonuses[person] + bonuses[other] : 0;
      return score > 0 ? served + (coupleScore + score) * scoreUnit - Math.abs(given - received) : 0;
    }),
  );
  warmStart(state, solveInTurn(event), scoreUnit, bonuses);
  new Search(state).solve();
  return state;
}

/** Each person's partner in a matching of the greatest total weight. */
export function heaviestMatching(graph: Graph): Int32Array {
  const state = new BlossomState(graph);
  new Search(state).solve();
  return state.partners;
}

/**
 * The pool in this order, and then a dummy if it is odd. Someone must be single, so a dummy that suits everyone
 * alike changes no choice. It spares the search a proof, through one vast blossom, of who can't be paired.
 */
function evenedOut(event: DatingEvent, order: readonly number[]): DatingEvent {
  const people = order.length;
  const size = people + (people % 2);
  const firstRatings = new Int16Array(size * size).fill(TOP_RATING);
  firstRatings[size * size - 1] = BLANK;
  const secondRatings = firstRatings.slice();
  order.forEach((person, row) => {
    for (let column = 0; column < people; column++) {
      const cell = person * people + order[column];
      firstRatings[row * size + column] = event.firstRatings[cell];
      secondRatings[row * size + column] = event.secondRatings[cell];
    }
  });
  const group = { names: Array.from({ length: size }, (_, place) => event.first.names[order[place]] ?? '') };
  return { ...event, first: group, second: group, firstRatings, secondRatings };
}
