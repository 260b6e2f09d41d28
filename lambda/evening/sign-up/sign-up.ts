import { InvalidError, StateError } from '../../common/errors.ts';
import { nameKey } from '../../common/names.ts';
import { MOST_GUESTS } from '../../rounds/model.ts';
import { addEarlierPairs } from '../guests/earlier.ts';
import { LONGEST_NAME } from '../guests/guests.ts';
import { type Context, type Plan, placedGuests, type SignUp, type SignUpGroup } from '../plan.ts';
import { reseat } from '../rounds/seating.ts';
import { freePlaces } from './places.ts';
import type { Ticket } from './tickets.ts';

export interface SignUpChanges {
  /** By group. A group that isn't named keeps its places. */
  readonly places?: Readonly<Record<string, number>>;
  readonly open?: boolean;
  readonly askAge?: boolean;
}

const MOST_GROUPS = 20;

export function changeSignUp(plan: Plan, changes: SignUpChanges, { newSecret, lastAnswered }: Context): Plan {
  // Its cards would hide the dates that guests are answering about.
  if (!plan.signUp && plan.round === 0 && lastAnswered > 0)
    throw new StateError('Guests are answering already. Say which round has begun, and then open sign-up.');
  const old: SignUp = plan.signUp ?? { secret: newSecret(), groups: [], open: true, askAge: false };
  const { places = {}, open = old.open, askAge = old.askAge } = changes;
  const groups = Object.entries(places).reduce(withPlaces, old.groups);
  if (groups.length === 0 || groups.length > MOST_GROUPS)
    throw new InvalidError(`In signUp.places: Expected the places for 1 to ${MOST_GROUPS} groups.`);
  if (groups.reduce((sum, group) => sum + group.places, 0) > MOST_GUESTS)
    throw new InvalidError(`In signUp.places: The limit is ${MOST_GUESTS} in all.`);
  return { ...plan, signUp: { ...old, groups, open, askAge } };
}

/** A sign-up for one group is one pool, and a guest who is listed with no group is in it. */
export function inSignUpPool(plan: Plan): Plan {
  if (plan.signUp?.groups.length !== 1) return plan;
  const [{ name: group }] = plan.signUp.groups;
  return { ...plan, guests: plan.guests.map((guest) => (guest.group || guest.erased ? guest : { ...guest, group })) };
}

/** Enters the tickets that the plan hasn't got. One that was promised a place gets it, whatever has changed since. */
export function addSignUps(before: Plan, tickets: readonly Ticket[], context: Context): Plan {
  const promisedFirst = tickets.toSorted((a, b) => Number(b.isPromised) - Number(a.isPromised) || a.number - b.number);
  const plan = promisedFirst.reduce(withTicket, before);
  const hasNewDates = placedGuests(plan).length > placedGuests(before).length;
  if (plan === before) return before;
  const recalled = addEarlierPairs(plan, context.earlier);
  return hasNewDates ? reseat(recalled, {}, context) : recalled;
}

/** A group never moves in the list, since its tickets are filed by its place there. */
function withPlaces(groups: readonly SignUpGroup[], [name, places]: [string, number]): readonly SignUpGroup[] {
  const at = groups.findIndex((group) => nameKey(group.name) === nameKey(name));
  return at < 0 ? [...groups, { name, places, taken: [] }] : groups.with(at, { ...groups[at], places });
}

function withTicket(before: Plan, { group: at, number, card, secret, guest, isPromised }: Ticket): Plan {
  const { signUp, guests, state } = before;
  const group = signUp?.groups[at];
  if (!group || group.taken.includes(number)) return before;
  const groups = signUp.groups.with(at, { ...group, taken: [...group.taken, number] });
  const plan = { ...before, signUp: { ...signUp, groups } };
  // A request that was repeated draws a second ticket for one card.
  if (guests.some((own) => own.card === card)) return plan;
  const hasRoom = isPromised ? placedGuests(plan).length < MOST_GUESTS : freePlaces(plan, group.name) > 0;
  const waits = !(hasRoom && state === 'open') && ({ waiting: true, absent: true } as const);
  const newcomer = { ...guest, name: unusedName(plan, guest.name), signedUpAs: guest.name, card, secret, revision: 0 };
  return { ...plan, guests: [...guests, { ...newcomer, ...waits }] };
}

/** Organisers and their programs know a guest by name, so a second Sam Lee is "Sam Lee (2)" to them. */
function unusedName({ guests }: Plan, name: string): string {
  const used = new Set(guests.map((guest) => nameKey(guest.name)));
  for (let count = 1; ; count++) {
    const suffix = count > 1 ? ` (${count})` : '';
    const own = name.slice(0, LONGEST_NAME - suffix.length) + suffix;
    if (!used.has(nameKey(own))) return own;
  }
}
