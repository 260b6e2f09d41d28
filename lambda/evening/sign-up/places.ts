import { nameKey } from '../../common/names.ts';
import { MOST_GUESTS } from '../../rounds/model.ts';
import { changeGuest } from '../guests/guests.ts';
import { type Guest, type Plan, placedGuests } from '../plan.ts';

/** Gives each free place to the first who is waiting. Once the night is under way they may be at home, so it doesn't. */
export function fillPlaces(before: Plan): Plan {
  if (before.state !== 'open' || before.round > 0 || before.guests.some(({ arrived }) => arrived)) return before;
  return before.guests.reduce(
    (plan, { waiting, group }, guest) => (waiting && emptyPlaces(plan, group) > 0 ? admit(plan, guest) : plan),
    before,
  );
}

export function admit(plan: Plan, guest: number): Plan {
  return plan.guests[guest].waiting ? changeGuest(plan, guest, { waiting: undefined, absent: false }) : plan;
}

/** The places that a newcomer can have, which is none while anyone in the group is waiting. */
export function freePlaces(plan: Plan, group: string): number {
  return membersOf(plan, group).some(({ waiting }) => waiting) ? 0 : emptyPlaces(plan, group);
}

function membersOf({ guests }: Plan, group = ''): Guest[] {
  const key = nameKey(group);
  return guests.filter((guest) => !guest.erased && nameKey(guest.group ?? '') === key);
}

function emptyPlaces(plan: Plan, group = ''): number {
  const { places = 0 } = plan.signUp?.groups.find(({ name }) => nameKey(name) === nameKey(group)) ?? {};
  const coming = membersOf(plan, group).filter(({ absent }) => !absent).length;
  return Math.max(0, Math.min(places - coming, MOST_GUESTS - placedGuests(plan).length));
}
