// A plan keeps its result by badge. A guest can then be mended or erased with no new solve, which might make new couples.

import type { Friends } from '../../matching/model.ts';
import type { Matching, Result } from '../../matching/result.ts';
import { type Contact, guestsOf, matchesOf } from '../../output/guests.ts';
import type { Plan, Published } from '../plan.ts';

const WITHDRAWN = 'their match was withdrawn';
const NO_BADGE = '-1';

const indexOf = (badge: string): number => Number(badge) - 1;

export function withBadges(result: Result, { guests }: Pick<Plan, 'guests'>): Result {
  const badges = new Map(guests.map(({ name }, index) => [name, String(index + 1)]));
  const badged = withPeople(result, (name) => ({ name: badges.get(name) ?? NO_BADGE }));
  // A result of version 1 came through the reader, which could print a name as no guest's. Publishing passed them over too.
  return badged.events.flatMap(guestsOf).some(({ name }) => name === NO_BADGE)
    ? withoutGuests(badged, [indexOf(NO_BADGE)])
    : badged;
}

export function withNames(result: Result, personAt: (guest: number) => Contact): Result {
  return withPeople(result, (badge) => personAt(indexOf(badge)));
}

/** Drops the couples and friendships that no longer stand. Those whom that leaves over get nobody in their place. */
export function standing(result: Result, stands: (a: number, b: number) => boolean): Result {
  const isKept = ({ first, second }: Friends): boolean => stands(indexOf(first), indexOf(second));
  const events = result.events.map((event): Matching => {
    const pairs = event.pairs.filter(isKept);
    const parted = event.pairs.filter((couple) => !isKept(couple)).flatMap(({ first, second }) => [first, second]);
    const further = event.further?.filter(isKept);
    const lost = parted.length / 2 + (event.further?.length ?? 0) - (further?.length ?? 0);
    return {
      ...event,
      score: total(pairs.map(({ score }) => score)),
      difference: total(pairs.map(({ firstRating, secondRating }) => Math.abs(firstRating - secondRating))),
      pairs,
      unmatched: [...event.unmatched, ...parted.map((name) => ({ name, reason: WITHDRAWN }))],
      mutualYeses: event.mutualYeses && event.mutualYeses - lost,
      further,
      friends: event.friends?.filter(isKept),
    };
  });
  return { ...result, events };
}

/** The warnings and the reading go too, since those of version 1 may quote anyone. */
export function withoutGuests(result: Result, erased: readonly number[]): Result {
  if (erased.length === 0) return result;
  const { events, reading, ...rest } = standing(result, (a, b) => !erased.includes(a) && !erased.includes(b));
  const withoutThem = (event: Matching): Matching => ({
    ...event,
    unmatched: event.unmatched.filter(({ name }) => !erased.includes(indexOf(name))),
  });
  return { ...rest, events: events.map(withoutThem), warnings: [] };
}

export function publishedFrom({ events }: Result, { guests }: Pick<Plan, 'guests'>): Published[] {
  const published = guests.map((): Published => ({ matches: [], friends: [] }));
  const indicesOf = (people: readonly Contact[]): number[] => people.map(({ name }) => indexOf(name));
  for (const guest of events.flatMap(guestsOf))
    published[indexOf(guest.name)] = { matches: indicesOf(matchesOf(guest)), friends: indicesOf(guest.friends) };
  return published;
}

function withPeople(result: Result, personFor: (name: string) => Contact): Result {
  const both = <Two extends Friends>(two: Two): Two => {
    const [first, second] = [personFor(two.first), personFor(two.second)];
    return {
      ...two,
      first: first.name,
      second: second.name,
      firstContact: first.contact,
      secondContact: second.contact,
    };
  };
  const events = result.events.map((event) => ({
    ...event,
    pairs: event.pairs.map(both),
    unmatched: event.unmatched.map(({ name, reason }) => ({ ...personFor(name), reason })),
    further: event.further?.map(both),
    friends: event.friends?.map(both),
  }));
  return { ...result, events };
}

/** Ratings have up to two decimal places. */
function total(ratings: readonly number[]): number {
  return Math.round(100 * ratings.reduce((sum, rating) => sum + rating, 0)) / 100;
}
