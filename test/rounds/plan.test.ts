import fc from 'fast-check';
import { expect, test } from 'vitest';
import { notesOn } from '../../lambda/rounds/notes.ts';
import { datesOfEach, planRounds } from '../../lambda/rounds/plan.ts';

const people = (count, group, seeks) =>
  Array.from({ length: count }, (_, index) => ({ name: `${group}${index}`, group, seeks }));
const keyOf = (a, b) => `${Math.min(a, b)} ${Math.max(a, b)}`;
const pairsIn = (rounds) => rounds.flat().map(({ first, second }) => keyOf(first, second));

test.each([2, 3, 8, 9, 20, 21])('a pool of %i all meet in the fewest rounds', (count) => {
  const rounds = planRounds(people(count, 'all'), [], []);
  expect([rounds.length, new Set(pairsIn(rounds)).size]).toEqual([
    count % 2 ? count : count - 1,
    (count * (count - 1)) / 2,
  ]);
});

test.each([
  [1, 1],
  [5, 5],
  [4, 7],
  [9, 6],
])('groups of %i and %i all meet in the fewest rounds, and one stays seated', (men, women) => {
  const rounds = planRounds([...people(men, 'men'), ...people(women, 'women')], [], []);
  expect([rounds.length, new Set(pairsIn(rounds)).size]).toEqual([Math.max(men, women), men * women]);
  expect(new Set(rounds.flat().map(({ table, first }) => `${table} ${first}`)).size).toBe(Math.min(men, women));
});

test('everyone meets exactly those they may, once, and a new plan keeps the past', () => {
  const group = fc.constantFrom('a', 'b', 'c');
  const guest = fc.record({ name: fc.constant(''), group, seeks: fc.uniqueArray(group, { minLength: 1 }) });
  const index = fc.nat(11);
  const evening = fc.tuple(
    fc.array(guest, { minLength: 12, maxLength: 18 }),
    fc.array(fc.tuple(index, index)),
    guest,
    index,
    fc.nat(4),
  );
  fc.assert(
    fc.property(evening, ([invited, apart, walkIn, noShow, played]) => {
      const past = planRounds(invited, apart, []).slice(0, played);
      const guests = [...invited, walkIn].map((own, at) => ({ ...own, absent: at === noShow }));
      const rounds = planRounds(guests, apart, past);
      const wants = (a, b) =>
        !guests[a].absent &&
        guests[a].seeks.includes(guests[b].group) &&
        !apart.some((pair) => keyOf(...pair) === keyOf(a, b));
      const allowed = guests.flatMap((_, a) =>
        [...Array(a).keys()].filter((b) => wants(a, b) && wants(b, a)).map((b) => keyOf(a, b)),
      );

      expect(rounds.slice(0, past.length)).toEqual(past);
      expect(pairsIn(rounds).sort()).toEqual([...new Set([...pairsIn(past), ...allowed])].sort());
      for (const round of rounds) {
        expect(new Set(round.flatMap(({ first, second }) => [first, second])).size).toBe(2 * round.length);
        expect(new Set(round.map(({ table }) => table)).size).toBe(round.length);
      }
    }),
    { seed: 1, numRuns: 150 },
  );
});

test("a small group isn't starved for the sake of the rest", () => {
  const guests = [
    ...people(10, 'men', ['women']),
    ...people(8, 'women', ['men', 'other']),
    ...people(3, 'other', ['women']),
  ];
  const dates = datesOfEach(guests, planRounds(guests, [], [], 6));
  // The 8 women have 48 dates to share among 13 others.
  expect([Math.min(...dates), Math.max(...dates.slice(0, 10), ...dates.slice(18))]).toEqual([3, 4]);
});

test('the organiser is told who gets few dates, and of a group that nobody is in', () => {
  const guests = [...people(5, 'men'), ...people(5, 'women'), { name: 'Kit', group: 'women', seeks: ['wimmen'] }];
  expect(notesOn(guests, [], planRounds(guests, [], []))).toEqual([
    expect.stringContaining('have few: Kit (0)'),
    expect.stringContaining('"wimmen"'),
  ]);
});
