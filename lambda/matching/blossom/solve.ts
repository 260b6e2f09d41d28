// Maximum-weight matching in a general graph, by Edmonds' blossom algorithm.

import { type DatingEvent, NOBODY, type Pairing, scoreOf, TOP_RATING } from '../model.ts';
import { inNameOrder } from '../names.ts';
import { type Graph, graphOf } from './graph.ts';
import { Pool } from './pool.ts';
import { Search } from './search.ts';
import { settleTies } from './ties.ts';

/** The best matching of one pool. Both of a couple have the other as their partner. */
export function solveByBlossom(event: DatingEvent): Pairing {
  const order = inNameOrder(event.first.names);
  const settled = settleTies(heaviestMatching(pairsOf(event, order)));
  const partners = order.map(() => NOBODY);
  settled.partners.forEach((partner, place) => {
    if (partner !== NOBODY) partners[order[place]] = order[partner];
  });
  return { partners, tied: settled.tied };
}

/** A matching of the greatest total worth, with the dual values that prove it so. */
export function heaviestMatching(graph: Graph): Pool {
  const pool = new Pool(graph);
  new Search(pool).settleEveryone();
  return pool;
}

/** The three rules as one exact number: a couple outweighs any total score, and a hundredth any total difference. */
export function pairsOf({ firstRatings, secondRatings }: DatingEvent, order: readonly number[]): Graph {
  const size = order.length;
  const scoreUnit = TOP_RATING * Math.ceil(size / 2);
  const coupleUnit = (TOP_RATING + 1) * scoreUnit * Math.ceil(size / 2);
  return graphOf(size, (person, other) => {
    const cell = order[person] * size + order[other];
    const score = scoreOf(firstRatings[cell], secondRatings[cell]);
    return score > 0 ? coupleUnit + score * scoreUnit - Math.abs(firstRatings[cell] - secondRatings[cell]) : 0;
  });
}
