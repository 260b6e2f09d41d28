import { describe, expect, test } from 'vitest';
import { graphOf } from '../../lambda/matching/blossom/graph.ts';
import { Search } from '../../lambda/matching/blossom/search.ts';
import { optimalState, solveByBlossom } from '../../lambda/matching/blossom/solve.ts';
import { BlossomState } from '../../lambda/matching/blossom/state.ts';
import { solve } from '../../lib/index.ts';
import { KINDS, makePool, seeded } from '../support/events.ts';
import { allBestPoolMatchings, blossomTotals, poolTotals } from '../support/oracles.ts';

const SHAPES = {
  ...KINDS,
  sparse: (random, size) => () => (random() < Math.sqrt(3 / size) ? 1 + Math.floor(10 * random()) : null),
  'yes or no': (random, size) => () => (random() < Math.sqrt(4 / size) ? 10 : 0),
  'heavily tied': (random) => () => [0, 5, 5, 6][Math.floor(4 * random())],
  // Threes within nines within 27s nest the blossoms.
  nested: (random) => (a, b) =>
    10 -
    2 * [3, 9, 27, 1e9].findIndex((cycle) => Math.floor(a / cycle) === Math.floor(b / cycle)) -
    Math.floor(2 * random()),
};
const sortedNames = (size) => Array.from({ length: size }, (_, index) => `P${String(index).padStart(3, '0')}`);
const poolOf = (shape, size, seed) => makePool(sortedNames(size), SHAPES[shape](seeded(seed), size));

/** Linear programming duality: feasible dual values whose sum is the matching's weight prove that nothing beats it. */
function expectProof({ graph, duals, partners, alone }) {
  const around = alone.map((person) => {
    const blossoms = [];
    for (let blossom = person.parent; blossom; blossom = blossom.parent) blossoms.push(blossom);
    return blossoms;
  });
  const blossoms = [...new Set(around.flat())];
  let [weight, leastSlack] = [0, 0];
  for (let person = 0; person < graph.size; person++) {
    for (let at = graph.rowStart[person]; at < graph.rowStart[person + 1]; at++) {
      const other = graph.others[at];
      const blossomDuals = around[person].reduce(
        (sum, blossom) => sum + (around[other].includes(blossom) ? blossom.dual : 0),
        0,
      );
      leastSlack = Math.min(leastSlack, duals[person] + duals[other] + blossomDuals - graph.weights[at]);
      if (partners[person] === other && partners[other] === person) weight += graph.weights[at] / 2;
    }
  }
  expect(Math.min(leastSlack, ...duals, ...blossoms.map(({ dual }) => dual))).toBe(0);
  const bound = blossoms.reduce((sum, { dual, members }) => sum + dual * (members.length >> 1), 0);
  expect(duals.reduce((sum, dual) => sum + dual, bound)).toBe(weight);
}

describe.each(Object.keys(SHAPES))('%s', (shape) => {
  test('up to 10 people, the couples and the tie are those that enumeration finds first', () => {
    for (let seed = 0; seed < 200; seed++) {
      const event = poolOf(shape, 1 + (seed % 10), seed);
      const best = allBestPoolMatchings(event);
      expect(solveByBlossom(event), `seed ${seed}`).toEqual({ partners: best[0], tied: best.length > 1 });
    }
  });

  test('above that, the totals are those of another implementation, and the dual values prove them', () => {
    for (let seed = 0; seed < 60; seed++) {
      const event = poolOf(shape, 11 + seed, seed);
      expect(poolTotals(event, solveByBlossom(event).partners), `seed ${seed}`).toEqual(blossomTotals(event));
      expectProof(optimalState(event));
      const size = event.first.names.length;
      const cold = new BlossomState(
        graphOf(size, (a, b) => Math.min(event.firstRatings[a * size + b], event.secondRatings[a * size + b])),
      );
      new Search(cold).solve();
      expectProof(cold);
    }
  });

  test('the order of people changes nothing', () => {
    for (let seed = 0; seed < 15; seed++) {
      const event = poolOf(shape, 20 + seed, seed);
      const size = event.first.names.length;
      const held = (a, b) => event.firstRatings[(size - 1 - a) * size + size - 1 - b];
      const reversed = makePool(event.first.names.toReversed(), (a, b) => (held(a, b) < 0 ? null : held(a, b) / 100));
      const [couples, again] = solve({ events: [event, reversed], warnings: [] }).events.map(({ pairs }) =>
        pairs.map(({ first, second }) => [first, second].sort().join()).sort(),
      );
      expect(again).toEqual(couples);
    }
  });
});

test('those left over get true reasons', () => {
  const reasons = (size, rate) =>
    solve({ events: [makePool(size, rate)], warnings: [] }).events[0].unmatched.map(({ reason }) => reason);
  expect(reasons(3, () => 5)).toEqual(['the number of guests is odd']);
  expect(reasons(3, (rater) => (rater === 2 ? null : 5))).toEqual(['rated nobody']);
  expect(reasons(4, (a, b) => (a === 0 || b === 0 ? 5 : 0))).toEqual(
    Array(2).fill('every possible partner was needed elsewhere'),
  );
});
