import { expect, test } from 'vitest';
import { whatChanges } from '../../lambda/rounds/changes.ts';
import { planNight } from '../../lambda/rounds/plan.ts';
import { repairNight } from '../../lambda/rounds/repair.ts';
import { seeded } from '../support/events.ts';
import { anyNight, GUESTS, nightOf, people, twoGroups, whole } from './nights.ts';
import { assertKeepsRules, datesOf, keyOf, openPairs, seatsIn, tablesOf } from './rules.ts';

const seeds = (count) => [...Array(count).keys()];
const edited = (night, guest, change) => ({
  ...night,
  guests: night.guests.with(guest, { ...night.guests[guest], ...change }),
});
const joined = (night, ...guests) => ({ ...night, guests: [...night.guests, ...guests] });
const walkIn = (group) => ({ name: 'Walk-in', group });
const anyone = (night, random) => whole(random, 0, night.guests.length - 1);

function repaired(night, before, played) {
  const past = before.slice(0, played);
  const after = repairNight(night, past, before.slice(played));
  assertKeepsRules(night, past, after);
  return after;
}

/** The dates of `before` that could still happen where and when they were planned, and that `after` has moved. */
function movedNeedlessly(night, before, after) {
  const { mostRounds = 50, tables = Infinity } = night;
  const open = new Set(openPairs(night).map(([a, b]) => keyOf(a, b)));
  const possible = before
    .slice(0, mostRounds)
    .map((round) => round.filter(({ table, first, second }) => table <= tables && open.has(keyOf(first, second))));
  const now = new Set(seatsIn(after));
  return seatsIn(possible).filter((seat) => !now.has(seat));
}

const WITHOUT_NEWCOMER = {
  'a leaver': (night, random) => edited(night, anyone(night, random), { absent: true }),
  'a pair kept apart': (night, random) => ({
    ...night,
    apart: [...night.apart, [anyone(night, random), anyone(night, random)]],
  }),
  'more rounds': (night) => ({ ...night, mostRounds: night.mostRounds && night.mostRounds + 3 }),
  'more tables': (night) => ({ ...night, tables: undefined }),
};

const CHANGES = {
  ...WITHOUT_NEWCOMER,
  'fewer rounds': (night, random) => ({ ...night, mostRounds: whole(random, 1, 6) }),
  'fewer tables': (night, random) => ({ ...night, tables: whole(random, 1, 4) }),
  'a walk-in': (night, random) =>
    joined(night, { name: 'Walk-in', ...GUESTS[night.kind](random), stays: random() < 0.2 }),
  'everyone back': (night) => ({ ...night, guests: night.guests.map((guest) => ({ ...guest, absent: false })) }),
  'an edited group': (night, random) => edited(night, anyone(night, random), GUESTS[night.kind](random)),
};

test('with nothing changed, nothing changes', () => {
  for (const seed of seeds(100)) {
    const night = anyNight(seed, 4, 24);
    const before = planNight(night, []);
    expect(repaired(night, before, whole(seeded(seed), 0, before.length)), `seed ${seed}`).toEqual(before);
  }
});

test.each(Object.keys(WITHOUT_NEWCOMER))(
  'after %s, every date that can still happen keeps its round and table',
  (name) => {
    for (const seed of seeds(40)) {
      const night = anyNight(seed, 4, 20);
      const before = planNight(night, []);
      const changed = CHANGES[name](night, seeded(seed));
      expect(movedNeedlessly(changed, before, repaired(changed, before, seed % 4)), `seed ${seed}`).toEqual([]);
    }
  },
);

test('every repair keeps the rules, through a night of changes', () => {
  const changes = Object.values(CHANGES);
  for (const seed of seeds(70)) {
    const random = seeded(seed);
    let night = anyNight(seed, 4, 16);
    let rounds = planNight(night, []);
    for (let played = 0; played < 4; played++) {
      night = changes[whole(random, 0, changes.length - 1)](night, random);
      rounds = repaired(night, rounds, played);
    }
  }
});

test.each([
  [6, 'Men'],
  [10, 'Men'],
  [10, 'Women'],
])('a walk-in to %i a side, among the %s, adds one round and moves as few dates as can be', (size, group) => {
  const before = planNight(twoGroups(size, size), []);
  const night = joined(twoGroups(size, size), walkIn(group));
  const after = repaired(night, before, 0);
  expect([after.length, after.flat().length]).toEqual([size + 1, size * (size + 1)]);
  // Each of the walk-in's dates but the one in the new round must displace another.
  expect(movedNeedlessly(night, before, after)).toHaveLength(size - 1);
  expect(seeds(size).map((man) => tablesOf(after, man))).toEqual(seeds(size).map((man) => [man + 1]));
});

test("a walk-in takes a leaver's table and dates, and nobody moves", () => {
  const before = planNight(twoGroups(8, 8), []);
  const night = joined(edited(twoGroups(8, 8), 2, { absent: true }), walkIn('Men'));
  const after = repaired(night, before, 0);
  expect([after.length, tablesOf(after, 16), whatChanges(before, after).moved]).toEqual([8, [3], []]);
});

test("in a night that can't grow, a walk-in gets a share from those with most", () => {
  const night = twoGroups(10, 10, { mostRounds: 6 });
  const before = planNight(night, []);
  const after = repaired(joined(night, walkIn('Women')), before, 0);
  expect(Math.min(...seeds(21).map((guest) => datesOf(after, guest).length))).toBe(5);
  expect([after.flat().length, whatChanges(before, after).moved]).toEqual([60, []]);
});

test('a walk-in at a night with few tables adds as few rounds as can be', () => {
  const night = twoGroups(12, 12, { tables: 8 });
  expect(repaired(joined(night, walkIn('Men')), planNight(night, []), 0)).toHaveLength(20);
});

test.each([0, 9])('guest %i, marked absent by mistake, gets the same plan back', (guest) => {
  const night = twoGroups(8, 8);
  const before = planNight(night, []);
  expect(repaired(night, repaired(edited(night, guest, { absent: true }), before, 3), 3)).toEqual(before);
});

test('a guest whose group is mended meets the other group, and the seated keep their tables', () => {
  const before = planNight(twoGroups(6, 6), []);
  const after = repaired(edited(twoGroups(6, 6), 0, { group: 'Women' }), before, 0);
  expect([after.length, after.flat().length]).toEqual([7, 35]);
  expect([1, 2, 3, 4, 5].map((man) => tablesOf(after, man))).toEqual([[2], [3], [4], [5], [6]]);
});

test('fewer tables move only the dates that were at the others, where the night can grow', () => {
  const before = planNight(twoGroups(6, 6), []);
  const night = twoGroups(6, 6, { tables: 4 });
  const after = repaired(night, before, 0);
  expect([after.flat().length, movedNeedlessly(night, before, after)]).toEqual([36, []]);
});

test("where it can't grow, those whose tables have gone still get a share", () => {
  const night = twoGroups(6, 6, { mostRounds: 5, tables: 4 });
  const after = repaired(night, planNight({ ...night, tables: 6 }, []), 0);
  expect(Math.min(...[4, 5].map((man) => datesOf(after, man).length))).toBe(3);
  expect(repaired(night, after, 0)).toEqual(after);
});

test('more rounds carry the rotation on', () => {
  const short = planNight(twoGroups(7, 9, { mostRounds: 4 }), []);
  expect(repaired(twoGroups(7, 9), short, 2)).toEqual(planNight(twoGroups(7, 9), []));
});

test('choosing the other group to sit changes tables, and no round', () => {
  const before = planNight(twoGroups(4, 4), []);
  const after = repaired(twoGroups(4, 4, { seated: 'Women' }), before, 0);
  const pairsByRound = (rounds) => rounds.map((round) => round.map(({ first, second }) => keyOf(first, second)).sort());
  expect([4, 5, 6, 7].map((woman) => tablesOf(after, woman))).toEqual([[1], [2], [3], [4]]);
  expect(pairsByRound(after)).toEqual(pairsByRound(before));
});

test('the first guests to sign up get a whole plan', () => {
  const night = nightOf(people(4));
  expect(repairNight(night, [], [])).toEqual(planNight(night, []));
});

test('a change is told as who moves, gains and loses', () => {
  const date = (table, first, second) => ({ table, first, second });
  const before = [[date(1, 0, 1), date(2, 2, 3), date(3, 4, 5), date(4, 7, 8)]];
  const after = [
    [date(1, 1, 0), date(3, 2, 3)],
    [date(1, 4, 6), date(4, 7, 8)],
  ];
  expect(whatChanges(before, after)).toEqual({
    moved: [2, 3, 7, 8],
    gaining: [4, 6],
    losing: [4, 5],
    changed: [2, 3, 4, 5, 6, 7, 8],
    rounds: { before: 1, after: 2 },
    dates: { before: 4, after: 4 },
  });
});
