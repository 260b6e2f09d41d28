import { expect, test } from 'vitest';
import { planNight } from '../../lambda/rounds/plan.ts';
import { reviewNight } from '../../lambda/rounds/review.ts';
import { areTwoGroups } from '../../lambda/rounds/seeking.ts';
import { anyNight, nightOf, people, randomNight, twoGroups } from './nights.ts';
import { bestByProgram } from './program.ts';
import { assertKeepsRules, datesOf, involves, keysIn, longestWait, mixOf, tablesOf } from './rules.ts';

const seeds = (count) => [...Array(count).keys()];
const sizeOf = (rounds) => ({ rounds: rounds.length, dates: rounds.flat().length });
const ERASED = { name: '', absent: true };

test('every plan keeps the rules, from the start and from part-way', () => {
  for (const seed of seeds(120)) {
    const night = anyNight(seed, 2, 30);
    const rounds = planNight(night, []);
    const past = rounds.slice(0, seed % 5);
    assertKeepsRules(night, [], rounds);
    assertKeepsRules(night, past, planNight(night, past));
    expect(planNight(night, [])).toEqual(rounds);
  }
});

test('a small night is as good as an integer program can make it, and within its own bound', {
  timeout: 30_000,
}, () => {
  for (const seed of seeds(56)) {
    const night = anyNight(seed, 5, 9);
    const past = planNight(night, []).slice(0, seed % 3);
    const { plan, bound } = reviewNight(night, planNight(night, past), past.length).quality;
    expect(plan, `seed ${seed}`).toEqual(bestByProgram(night, past));
    expect([bound.worstOff >= plan.worstOff, bound.dates >= plan.dates, bound.rounds <= plan.rounds]).not.toContain(
      false,
    );
  }
});

test('mixed nights reach their bound', () => {
  for (const seed of seeds(20)) {
    const night = randomNight('mixed', 30 + seed, seed, { mostRounds: seed % 2 ? 12 : undefined });
    expect(reviewNight(night, planNight(night, []), 0).quality.isBest, `seed ${seed}`).toBe(true);
  }
});

test('odd cliques that share one guest are known to leave someone out', () => {
  const clique = (group) => people(5, group, { seeks: [group, 'Hub'] });
  const night = nightOf([...['A', 'B', 'C'].flatMap(clique), ...people(1, 'Hub')], { mostRounds: 3 });
  expect(reviewNight(night, planNight(night, []), 0).quality).toMatchObject({ isBest: true, plan: { dates: 21 } });
});

test.each([2, 3, 8, 9, 20, 21, 50])('a pool of %i all meet in the fewest rounds', (count) => {
  const rounds = planNight(nightOf(people(count)), []);
  expect(sizeOf(rounds)).toEqual({ rounds: count % 2 ? count : count - 1, dates: (count * (count - 1)) / 2 });
});

test.each([
  [1, 1, 0],
  [5, 5, 0],
  [12, 10, 1],
  [4, 7, 1],
  [3, 10, 3],
])('groups of %i and %i meet in a rotation, and wait at most %i rounds', (men, women, wait) => {
  const rounds = planNight(twoGroups(men, women), []);
  expect(sizeOf(rounds)).toEqual({ rounds: Math.max(men, women), dates: men * women });
  expect(new Set(rounds.flat().map(({ table, first }) => `${table} ${first}`)).size).toBe(Math.min(men, women));
  expect(longestWait(rounds)).toBe(wait);
  for (const { table, second } of rounds.flat()) {
    const visits = datesOf(rounds, second).map((date) => date.table);
    expect(visits[(visits.indexOf(table) + 1) % visits.length]).toBe((table % visits.length) + 1);
  }
});

test('the organiser can seat the larger group', () => {
  const rounds = planNight(twoGroups(4, 6, { seated: 'women' }), []);
  expect([4, 5, 6, 7, 8, 9].map((guest) => tablesOf(rounds, guest))).toEqual([[1], [2], [3], [4], [5], [6]]);
  expect(sizeOf(rounds)).toEqual({ rounds: 6, dates: 24 });
});

test('the group of a guest who stays is the one seated', () => {
  const rounds = planNight(
    nightOf([...people(3, 'Men'), ...people(3, 'Women'), ...people(1, 'Women', { stays: true })]),
    [],
  );
  expect([3, 4, 5, 6].map((guest) => tablesOf(rounds, guest))).toEqual([[1], [2], [3], [4]]);
});

test('planning afresh leaves the seated group at their tables', () => {
  const night = twoGroups(6, 6);
  const rounds = planNight(nightOf([...night.guests, ...people(2, 'Men')]), planNight(night, []).slice(0, 2));
  expect(seeds(8).map((man) => tablesOf(rounds, man < 6 ? man : man + 6))).toEqual(seeds(8).map((man) => [man + 1]));
});

test('few tables are all used, and rests are spread', () => {
  const rounds = planNight(twoGroups(12, 12, { tables: 8 }), []);
  expect(rounds.map(({ length }) => length)).toEqual(Array(18).fill(8));
  expect(longestWait(rounds)).toBeLessThanOrEqual(2);
});

test('a guest is found in the groups that they are also in', () => {
  const seeks = ['Women'];
  const guests = [...people(3, 'Women', { seeks }), { name: 'Kit', group: 'Trans women', also: ['women'], seeks }];
  expect(sizeOf(planNight(nightOf(guests), []))).toEqual({ rounds: 3, dates: 6 });
});

test("two meet only if each is in the other's range, and an unknown age is in none", () => {
  const guests = [{ age: 30, ages: [25, 35] }, { age: 35 }, { age: 36 }, {}, { age: 25, ages: [20, 29] }];
  const rounds = planNight(nightOf(guests.map((guest) => ({ name: 'Sam', ...guest }))), []);
  expect(keysIn(rounds).sort()).toEqual(['0 1', '1 2', '1 3', '2 3']);
});

test("a small group isn't starved for the sake of the rest", () => {
  const guests = [
    ...people(10, 'men', { seeks: ['women'] }),
    ...people(8, 'women', { seeks: ['men', 'other'] }),
    ...people(3, 'other', { seeks: ['women'] }),
  ];
  const rounds = planNight(nightOf(guests, { mostRounds: 6 }), []);
  // The 8 women have 48 dates to share among 13 others.
  expect(new Set(guests.map((_, guest) => datesOf(rounds, guest).length))).toEqual(new Set([3, 4, 6]));
});

test('those who seek both groups meet both, where that costs no date', () => {
  const seekers = (group) => [...people(12, group), ...people(6, group, { seeks: ['Men', 'Women'] })];
  const night = nightOf([...seekers('Men'), ...seekers('Women')], { mostRounds: 4 });
  expect(mixOf(night, planNight(night, []))).toEqual({ several: 12, onlyOne: 0 });
});

test('in a pool, one of each two stays where they sat', () => {
  const rounds = planNight(nightOf(people(12)), []);
  rounds.slice(1).forEach((round, previous) => {
    for (const { table, first, second } of round) {
      expect([first, second].map((guest) => rounds[previous].find(involves(guest)).table)).toContain(table);
    }
  });
});

test.each([[[]], [people(1)], [people(3, 'Men', { seeks: ['Women'] })], [[ERASED, ERASED]]])(
  'a night where nobody can meet has no rounds',
  (guests) => expect(planNight(nightOf(guests), [])).toEqual([]),
);

test('an erased guest is in no group', () => {
  const past = [[{ table: 1, first: 0, second: 1 }]];
  expect(sizeOf(planNight(nightOf([ERASED, ...people(3, 'Women')]), past))).toEqual({ rounds: 4, dates: 4 });
  expect(areTwoGroups([ERASED, ...people(3, 'Women')])).toBe(false);
  expect(areTwoGroups([ERASED, ...twoGroups(2, 2).guests])).toBe(true);
});
