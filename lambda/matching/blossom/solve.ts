// Maximum-weight matching in a general graph, by Edmonds' blossom algorithm.

import { inNameOrder } from '../../common/names.ts';
import { clearMarkets } from '../assignment/solve.ts';
import type { Lonely } from '../couples.ts';
import { BLANK, type DatingEvent, NOBODY, type Pairing, scoreOf, TOP_RATING } from '../model.ts';
import { type Graph, graphOf } from './graph.ts';
import { takeHeadStart } from './head-start.ts';
import { Pool } from './pool.ts';
import { Search } from './search.ts';
import { settleTies } from './ties.ts';

/** The best matching of one pool, in which any `lonely` come first. Both of a couple have the other as their partner. */
export function solveByBlossom(event: DatingEvent, lonely?: Lonely): Pairing {
  const order = inNameOrder(event.first.names);
  const pool = bestPool(
    evenedOut(event, order),
    order.map((person) => lonely?.first[person] ?? 0),
  );
  const settled = settleTies(pool, order.length);
  const partners = order.map(() => NOBODY);
  settled.partners.forEach((partner, place) => {
    if (partner !== NOBODY) partners[order[place]] = order[partner];
  });
  return { partners, tied: settled.tied };
}

/** Any one best matching, with the dual values that prove it so. `lonely` has a 1 for each person to serve first. */
export function bestPool(event: DatingEvent, lonely: readonly number[] = event.first.names.map(() => 0)): Pool {
  const { firstRatings, secondRatings } = event;
  const size = event.first.names.length;
  // The three rules as one exact number: a couple outweighs any total score, and a hundredth any total difference.
  const coupleScore = TOP_RATING * (size + 1);
  const scoreUnit = 8 * coupleScore;
  // Serving the lonely never costs a couple, so it may weigh the same. An empty chair serves nobody.
  const claims = Float64Array.from({ length: size }, (_, person) => (lonely[person] ?? 0) * coupleScore * scoreUnit);
  const people = lonely.length;
  const pool = new Pool(
    graphOf(size, (person, other) => {
      const given = firstRatings[person * size + other];
      const received = secondRatings[person * size + other];
      const score = scoreOf(given, received);
      const served = person < people && other < people ? claims[person] + claims[other] : 0;
      return score > 0 ? served + (coupleScore + score) * scoreUnit - Math.abs(given - received) : 0;
    }),
  );
  takeHeadStart(pool, clearMarkets(event), scoreUnit, claims);
  new Search(pool).settleEveryone();
  return pool;
}

/** Each person's partner in a matching of the greatest total worth. */
export function heaviestMatching(graph: Graph): Int32Array {
  const pool = new Pool(graph);
  new Search(pool).settleEveryone();
  return pool.partners;
}

/**
 * The pool in this order, and then an empty chair if it is odd. Someone must be single, so a chair that suits everyone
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
