import { fairRounds } from './fair-rounds.ts';
import { type Attendee, MOST_ROUNDS, type Pair, type Round } from './model.ts';
import { circle, rotation } from './rotations.ts';
import { areTwoGroups, groupsOf, stillToMeet } from './seeking.ts';

/** The rounds that are past, and then the rest of the evening, until all have met or there are `most` rounds. */
export function planRounds(
  guests: readonly Attendee[],
  apart: readonly Pair[],
  past: readonly Round[],
  most = MOST_ROUNDS,
): Round[] {
  const toMeet = stillToMeet(guests, apart, past);
  const count = Math.max(0, most - past.length);
  const present = [...guests.keys()].filter((guest) => !guests[guest].absent);
  const hosts = areTwoGroups(guests) ? seatedGroup(guests, past) : undefined;
  const pairs =
    fullSchedule(present, toMeet, hosts)?.slice(0, count) ?? fairRounds(toMeet, datesOfEach(guests, past), count);
  return [...past, ...pairs.map((round) => atTables(round, hosts))];
}

export function datesOfEach(guests: readonly Attendee[], rounds: readonly Round[]): number[] {
  const dates = guests.map(() => 0);
  for (const { first, second } of rounds.flat()) {
    dates[first]++;
    dates[second]++;
  }
  return dates;
}

/** Where all of a pool, or all of two groups, are still to meet, a rotation does it in the fewest rounds. */
function fullSchedule(
  present: readonly number[],
  toMeet: readonly Set<number>[],
  hosts?: readonly number[],
): Pair[][] | undefined {
  if (present.length > 1 && present.every((guest) => toMeet[guest].size === present.length - 1)) return circle(present);
  const [few, many] = [true, false]
    .map((isHost) => present.filter((guest) => (hosts?.includes(guest) ?? false) === isHost))
    .sort((a, b) => a.length - b.length);
  return few.length > 0 && few.every((guest) => toMeet[guest].size === many.length) ? rotation(few, many) : undefined;
}

/** The group that has been seated so far, or else the smaller, which needs fewer tables. */
function seatedGroup(guests: readonly Attendee[], past: readonly Round[]): number[] {
  const groups = groupsOf(guests);
  const members = [...new Set(groups)].map((group) => [...groups.keys()].filter((guest) => groups[guest] === group));
  const [earliest] = past.flat();
  return members.find((own) => own.includes(earliest?.first)) ?? members.sort((a, b) => a.length - b.length)[0];
}

/** Each host keeps one table all evening. Without hosts, the tables fill in order. */
function atTables(pairs: readonly Pair[], hosts?: readonly number[]): Round {
  const meetings = pairs.map(([a, b], index) => {
    const [first, second] = hosts?.includes(b) ? [b, a] : [a, b];
    return { table: (hosts?.indexOf(first) ?? index) + 1, first, second };
  });
  return meetings.sort((a, b) => a.table - b.table);
}
