import { nameKey } from '../../common/names.ts';
import { MOST_GUESTS } from '../../rounds/model.ts';
import { changeGuest } from '../guests/guests.ts';
import { countPlaces, type Guest, listedGuests, type Plan } from '../plan.ts';

/** Gives each free place to the first who is waiting. Once the night is under way they may be at home, so it doesn't. */
export function fillPlaces(before: Plan): Plan {
  if (before.state !== 'open' || before.round > 0 || before.guests.some(({ arrived }) => arrived)) return before;
  return waitingList(before)
    .filter((guest) => !before.guests[guest].barred)
    .reduce((plan, guest) => (emptyPlaces(plan, plan.guests[guest].group) > 0 ? admit(plan, guest) : plan), before);
}

/** In order. */
export function waitingList(plan: Plan): number[] {
  const since = (guest: number): number => plan.guests[guest].waitingSince ?? 0;
  return listedGuests(plan)
    .filter((guest) => plan.guests[guest].waiting)
    .sort((a, b) => since(a) - since(b));
}

export function putOnWaitingList(plan: Plan, guest: number): Plan {
  return changeGuest(plan, guest, { waiting: true, waitingSince: plan.revision, absent: true, arrived: undefined });
}

export function admit(plan: Plan, guest: number): Plan {
  return plan.guests[guest].waiting ? changeGuest(plan, guest, { waiting: undefined, absent: false }) : plan;
}

/** A guest gives up their place, or asks for one again. With sign-up, they then go behind those who are waiting. */
export function changeComing(plan: Plan, guest: number, isComing: boolean): Plan {
  const { gaveUp, barred, group = '' } = plan.guests[guest];
  if (!isComing) return changeGuest(plan, guest, { gaveUp: true, absent: true, waiting: undefined });
  if (!gaveUp) return plan;
  const hasRoom = plan.signUp ? freePlaces(plan, group) > 0 : countPlaces(plan) < MOST_GUESTS;
  const back = changeGuest(plan, guest, { gaveUp: undefined, absent: false });
  return hasRoom && !barred ? back : putOnWaitingList(back, guest);
}

/** The places that a newcomer can have, which is none while anyone in the group is waiting for one. */
export function freePlaces(plan: Plan, group: string): number {
  return membersOf(plan, group).some(({ waiting, barred }) => waiting && !barred) ? 0 : emptyPlaces(plan, group);
}

function membersOf({ guests }: Plan, group = ''): Guest[] {
  const key = nameKey(group);
  return guests.filter((guest) => !guest.erased && nameKey(guest.group ?? '') === key);
}

/** An evening with no sign-up has room for all who were listed. */
function emptyPlaces(plan: Plan, group = ''): number {
  const { places = plan.signUp ? 0 : MOST_GUESTS } =
    plan.signUp?.groups.find(({ name }) => nameKey(name) === nameKey(group)) ?? {};
  const coming = membersOf(plan, group).filter(({ absent }) => !absent).length;
  return Math.max(0, Math.min(places - coming, MOST_GUESTS - countPlaces(plan)));
}
