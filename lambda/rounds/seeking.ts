// Who would like to meet whom.

import { nameKey } from '../common/names.ts';
import type { Attendee } from './model.ts';

export type Relation = (guest: number, other: number) => boolean;

export function groupsOf(guests: readonly Attendee[]): string[] {
  return guests.map(({ group = '' }) => nameKey(group));
}

/** Every group in which those who seek it will find this guest. */
export function belongingOf({ group = '', also = [] }: Attendee): string[] {
  return [group, ...also].map(nameKey);
}

/** Without `seeks`, a guest seeks every other group, or everyone if there is only one. */
export function seeking(guests: readonly Attendee[]): Relation {
  const groups = groupsOf(guests);
  const isOneGroup = countGroups(guests) === 1;
  const belonging = guests.map(belongingOf);
  const sought = guests.map(({ seeks = [] }) => new Set(seeks.map(nameKey)));
  return (guest, other) => {
    if (sought[guest].size === 0) return isOneGroup || groups[guest] !== groups[other];
    for (const group of belonging[other]) if (sought[guest].has(group)) return true;
    return false;
  };
}

export function areOfAge(a: Attendee, b: Attendee): boolean {
  return isInRange(a, b) && isInRange(b, a);
}

/** An age that isn't known is in nobody's range. */
function isInRange({ ages }: Attendee, { age }: Attendee): boolean {
  return !ages || (age !== undefined && ages[0] <= age && age <= ages[1]);
}

/** Whether each of two guests seeks the other's group and age. */
export function suiting(guests: readonly Attendee[]): Relation {
  const seeks = seeking(guests);
  return (a, b) => seeks(a, b) && seeks(b, a) && areOfAge(guests[a], guests[b]);
}

/** Whether there are two groups, and nobody seeks someone of their own who seeks them. */
export function areTwoGroups(everyone: readonly Attendee[]): boolean {
  const guests = everyone.filter((guest) => !isErased(guest));
  const groups = groupsOf(guests);
  const seeks = seeking(guests);
  const meetsOwn = (group: string, a: number): boolean =>
    groups.some((other, b) => b < a && other === group && seeks(a, b) && seeks(b, a));
  return countGroups(guests) === 2 && !groups.some(meetsOwn);
}

function countGroups(guests: readonly Attendee[]): number {
  return new Set(groupsOf(guests.filter((guest) => !isErased(guest)))).size;
}

function isErased({ name, absent }: Attendee): boolean {
  return name === '' && absent === true;
}
