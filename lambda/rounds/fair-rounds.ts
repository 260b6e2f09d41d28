// Greedy edge colouring, with a maximum vertex-weighted matching for each round.

import { graphOf } from '../matching/blossom/graph.ts';
import { heaviestMatching } from '../matching/blossom/solve.ts';
import type { Pair } from './model.ts';

/**
 * Each round has as many dates as it can, and seats first those who have had the fewest. Among equals it seats those
 * with most guests still to meet, so that the evening ends sooner. It uses up `toMeet` and adds to `dates`.
 */
export function fairRounds(toMeet: readonly Set<number>[], dates: number[], count: number): Pair[][] {
  const rounds: Pair[][] = [];
  while (rounds.length < count && toMeet.some(({ size }) => size > 0)) {
    const most = Math.max(...dates);
    const claims = dates.map((had, guest) => (most - had + 1) * dates.length + toMeet[guest].size);
    const partners = heaviestMatching(graphOf(dates.length, (a, b) => (toMeet[a].has(b) ? claims[a] + claims[b] : 0)));
    const pairs = [...partners.entries()].filter(([guest, partner]) => partner > guest);
    for (const [a, b] of pairs) {
      toMeet[a].delete(b);
      toMeet[b].delete(a);
      dates[a]++;
      dates[b]++;
    }
    rounds.push(pairs);
  }
  return rounds;
}
