// Maximum-weight matching in a general graph, by Edmonds' blossom algorithm.

import { inNameOrder } from '../../common/names.ts';
import { clearMarkets } from '../assignment/solve.ts';
import { type DatingEvent, NOBODY, type Pairing, scoreOf, TOP_RATING } from '../model.ts';
import { type Graph, graphOf } from './graph.ts';
import { takeHeadStart } from './head-start.ts';
import { Pool } from './pool.ts';
import { Search } from './search.ts';
import { settleTies } from './ties.ts';

/** The best matching of one pool. Both of a couple have the other as their partner. */
export function solveByBlossom(event: DatingEvent): Pairing {
  const order = inNameOrder(event.first.names);
  const settled = settleTies(bestPool(reordered(event, order)));
  const partners = order.map(() => NOBODY);
  settled.partners.forEach((partner, place) => {
    if (partner !== NOBODY) partners[order[place]] = order[partner];
  });
  return { partners, tied: settled.tied };
}

/** Any one best matching, with the dual values that prove it so. */
export function bestPool(event: DatingEvent): Pool {
  const { firstRatings, secondRatings } = event;
  const size = event.first.names.length;
  // The three rules as one exact number: a couple outweighs any total score, and a hundredth any total difference.
  const coupleScore = TOP_RATING * (size + 1);
  const scoreUnit = 8 * coupleScore;
  const pool = new Pool(
    graphOf(size, (person, other) => {
      const given = firstRatings[person * size + other];
      const received = secondRatings[person * size + other];
      const score = scoreOf(given, received);
      return score > 0 ? (coupleScore + score) * scoreUnit - Math.abs(given - received) : 0;
    }),
  );
  takeHeadStart(pool, clearMarkets(event), scoreUnit);
  new Search(pool).settleEveryone();
  return pool;
}

/** Each person's partner in a matching of the greatest total worth. */
export function heaviestMatching(graph: Graph): Int32Array {
  const pool = new Pool(graph);
  new Search(pool).settleEveryone();
  return pool.partners;
}

function reordered(event: DatingEvent, order: readonly number[]): DatingEvent {
  const size = order.length;
  const firstRatings = new Int16Array(size * size);
  const secondRatings = new Int16Array(size * size);
  order.forEach((person, row) => {
    for (let column = 0; column < size; column++) {
      const cell = person * size + order[column];
      firstRatings[row * size + column] = event.firstRatings[cell];
      secondRatings[row * size + column] = event.secondRatings[cell];
    }
  });
  return { ...event, firstRatings, secondRatings };
}
