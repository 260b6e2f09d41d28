// A sign-up is one conditional write of a numbered ticket. Only one guest can get each number, so no place is given
// twice, and a crowd doesn't queue to write one object.

import { InvalidError, StateError } from '../../common/errors.ts';
import { nameKey } from '../../common/names.ts';
import { listed, quote } from '../../common/wording.ts';
import type { Barred } from '../guests/standing-rules.ts';
import { hashOf } from '../keys.ts';
import type { NewGuest, Plan } from '../plan.ts';
import { freePlaces } from './places.ts';

const MOST_WAITING = 200;
/** Those who were erased count, so that signing up and leaving can't go on for ever. */
const MOST_EVER_LISTED = 1_000;
/** A repeated sign-up takes a ticket and lists nobody. */
const MOST_TICKETS = 5_000;

export interface Ticket {
  /** The group's place in the sign-up's list. */
  readonly group: number;
  readonly number: number;
  readonly card: string;
  readonly secret: string;
  readonly guest: NewGuest;
  /** The guest was told that they have a place. */
  readonly isPromised: boolean;
  /** When they signed up, if their link is to go by mail. */
  readonly mailedAt?: number;
}

export interface GroupLimits {
  readonly name: string;
  /** Until this many tickets have been taken, there is a place. */
  readonly placed: number;
  /** Until this many, there is room on the waiting list. */
  readonly listed: number;
}

/** What the room state says of sign-up. It names nobody. */
export interface SignUpState {
  readonly secretHash: string;
  readonly evening: string;
  readonly date?: string;
  readonly isOpen: boolean;
  readonly askAge: boolean;
  readonly askSeeks?: boolean;
  readonly byMail?: boolean;
  readonly barred?: Barred;
  readonly queues: readonly GroupLimits[];
}

export function signUpStateOf(plan: Plan): SignUpState | undefined {
  const { signUp, guests, state, name, date } = plan;
  if (!signUp) return undefined;
  const room = Math.max(0, MOST_WAITING - guests.filter(({ waiting }) => waiting).length);
  const queues = signUp.groups.map(({ name, taken }) => {
    const placed = taken.length + freePlaces(plan, name);
    return { name, placed, listed: placed + room };
  });
  const tickets = signUp.groups.flatMap(({ taken }) => taken).length;
  const hasRoom = guests.length < MOST_EVER_LISTED && tickets < MOST_TICKETS;
  const isOpen = signUp.open && state === 'open' && !plan.cancelled && hasRoom;
  const { secret, askAge, askSeeks, byMail, barred } = signUp;
  return { secretHash: hashOf(secret), evening: name, date, isOpen, askAge, askSeeks, byMail, barred, queues };
}

/** Gives the guest with each group spelt as the organiser did, and their own group's place in the list. */
export function checkSignUp(
  { isOpen, askAge, queues }: SignUpState,
  asked: NewGuest,
): { guest: NewGuest; group: number } {
  if (!isOpen) throw new StateError('Sign-up is closed.');
  const names = queues.map(({ name }) => name);
  const spelt = (field: string, group = ''): string => {
    const known = names.find((name) => nameKey(name) === nameKey(group));
    if (known === undefined) throw new InvalidError(`In ${field}: Expected one of ${listed(names.map(quote), 20)}.`);
    return known;
  };
  if (askAge && asked.age === undefined) throw new InvalidError('In age: This field is needed.');
  const group = spelt('group', asked.group || (names.length === 1 ? names[0] : ''));
  const [also, seeks] = (['also', 'seeks'] as const).map((field) => asked[field]?.map((own) => spelt(field, own)));
  return { guest: { ...asked, group, also, seeks }, group: names.indexOf(group) };
}

/**
 * The number to try for, given those that are known to be taken. The free places are the lowest free numbers, so all
 * who sign up at once agree on them, and any of them will do. The waiting list goes strictly in order.
 *
 * @param chance From 0 to 1. It spreads a crowd over the free places.
 */
export function nextNumber(
  queue: GroupLimits,
  taken: ReadonlySet<number>,
  chance: number,
): Pick<Ticket, 'number' | 'isPromised'> {
  if (taken.size >= queue.listed) throw new StateError('There is no place left, and the waiting list is full.');
  const places = queue.placed - taken.size;
  let skips = Math.floor(chance * Math.max(0, places));
  let number = 1;
  while (taken.has(number) || skips-- > 0) number++;
  return { number, isPromised: places > 0 };
}
