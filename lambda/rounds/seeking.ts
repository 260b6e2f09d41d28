import { nameKey } from '../common/names.ts';
import type { Attendee, Pair, Round } from './model.ts';

/** For each guest, the guests whom they have yet to meet: each seeks the other, and they aren't kept apart. */
export function stillToMeet(
  guests: readonly Attendee[],
  apart: readonly Pair[],
  past: readonly Round[],
): Set<number>[] {
  const seeks = seeking(guests);
  const open = guests.map(
    (guest, a) =>
      new Set(
        [...guests.keys()].filter((b) => a !== b && !guest.absent && !guests[b].absent && seeks(a, b) && seeks(b, a)),
      ),
  );
  for (const [a, b] of [...apart, ...past.flat().map(({ first, second }) => [first, second])]) {
    open[a].delete(b);
    open[b].delete(a);
  }
  return open;
}

export function groupsOf(guests: readonly Attendee[]): string[] {
  return guests.map(({ group = '' }) => nameKey(group));
}

/** Whether there are two groups, and nobody could meet someone of their own. */
export function areTwoGroups(guests: readonly Attendee[]): boolean {
  const groups = groupsOf(guests);
  const seeks = seeking(guests);
  const selfSeekers = groups.filter((_, guest) => seeks(guest, guest));
  return new Set(groups).size === 2 && new Set(selfSeekers).size === selfSeekers.length;
}

/** Without `seeks`, a guest seeks every other group, or everyone if there is only one. */
function seeking(guests: readonly Attendee[]): (guest: number, other: number) => boolean {
  const groups = groupsOf(guests);
  const isOneGroup = new Set(groups).size === 1;
  const sought = guests.map(({ seeks }) => (seeks?.length ? new Set(seeks.map(nameKey)) : undefined));
  return (guest, other) => sought[guest]?.has(groups[other]) ?? (isOneGroup || groups[guest] !== groups[other]);
}
