import { InvalidError, StateError } from '../../common/errors.ts';
import { nameKey } from '../../common/names.ts';
import { quote } from '../../common/wording.ts';
import { MOST_GUESTS } from '../../rounds/model.ts';
import { type Context, countPlaces, type Guest, listedGuests, type NewGuest, type Plan } from '../plan.ts';
import { withoutGuests } from '../results/by-badge.ts';

/** Each name is in the evening once for each round, and that must fit in a response. */
export const LONGEST_NAME = 60;
/** A badge is never given twice, and a key has room for four digits. */
const MOST_BADGES = 9_999;
const EMPTY_PLACE = { name: '', secret: '', absent: true, erased: true } as const;

export interface Edit {
  readonly name: string;
  readonly to: Partial<NewGuest>;
}

/** `field` is the part of the request that gave the name. */
export function guestCalled({ guests }: Plan, name: string, field: string): number {
  const key = nameKey(name);
  const index = guests.findIndex((guest) => !guest.erased && nameKey(guest.name) === key);
  if (index < 0) throw new InvalidError(`In ${field}: No guest is called ${quote(name)}.`);
  return index;
}

export function addGuests(plan: Plan, added: readonly NewGuest[], { newSecret, addedBy }: Context): Plan {
  const newcomers = added.map((guest) => ({
    ...guest,
    secret: newSecret(),
    revision: 0,
    addedBy,
    updatesBefore: plan.updates,
  }));
  return { ...plan, guests: [...plan.guests, ...newcomers] };
}

export function changeGuest(plan: Plan, guest: number, change: Partial<Guest>): Plan {
  return { ...plan, guests: plan.guests.with(guest, { ...plan.guests[guest], ...change }) };
}

/** Every name is looked up first, so that two guests can swap theirs. */
export function editGuests(plan: Plan, edits: readonly Edit[]): Plan {
  if (edits.length === 0) return plan;
  const guests = edits.map(({ name }) => guestCalled(plan, name, 'edit'));
  const edit = (edited: Plan, { to }: Edit, index: number): Plan =>
    changeGuest(edited, guests[index], to.name === undefined ? to : { ...to, signedUpAs: undefined });
  return { ...edits.reduce(edit, plan), review: undefined };
}

/** A guest who has arrived is present, so a latecomer is one step. */
const MARKS = {
  present: { absent: false, gaveUp: undefined },
  expected: { arrived: false },
  arrived: { arrived: true, absent: false, gaveUp: undefined },
  absent: { absent: true },
} as const;

export type Marks = { readonly [Mark in keyof typeof MARKS]?: readonly string[] };

export function markGuests(before: Plan, marks: Marks): Plan {
  let plan = before;
  for (const mark of Object.keys(MARKS) as (keyof Marks)[]) {
    for (const name of marks[mark] ?? []) {
      const guest = guestCalled(plan, name, mark);
      if (plan.guests[guest].waiting)
        throw new StateError(`${quote(name)} is on the waiting list. The organiser can admit them.`);
      plan = changeGuest(plan, guest, MARKS[mark]);
    }
  }
  return plan;
}

/** Their badges stay in the rounds that have begun, with no name or contact. */
export function eraseGuests(plan: Plan, erased: readonly number[]): Plan {
  if (erased.length === 0) return plan;
  const { guests, apart, closing } = plan;
  return {
    ...plan,
    guests: guests.map((guest, index) =>
      erased.includes(index) ? { ...EMPTY_PLACE, card: guest.card, revision: guest.revision } : guest,
    ),
    review: undefined,
    apart: apart.filter((pair) => !pair.some((guest) => erased.includes(guest))),
    closing: closing?.result ? { ...closing, result: withoutGuests(closing.result, erased) } : closing,
  };
}

/** `field` is the part of the request that changed the list. */
export function checkGuests(plan: Plan, field: string): void {
  const fault = faultIn(plan);
  if (fault) throw new InvalidError(`In ${field}: ${fault}`);
}

function faultIn(plan: Plan): string | undefined {
  const guests = listedGuests(plan).map((guest) => plan.guests[guest]);
  const count = countPlaces(plan);
  if (count > MOST_GUESTS) return `There are ${count} guests. The limit is ${MOST_GUESTS}.`;
  if (plan.guests.length > MOST_BADGES) return 'This evening has used all its badges.';
  const keys = guests.map(({ name }) => nameKey(name));
  const twin = guests.find((_, index) => keys.indexOf(keys[index]) !== index);
  if (twin) return `Two guests are called ${quote(twin.name)}. Tell them apart, as in "Sam K" and "Sam T".`;
  const stray = (plan.signUp || guests.some(({ group }) => group)) && guests.find(({ group }) => !group);
  return stray ? `${quote(stray.name)} has no group, and the evening has groups.` : undefined;
}
