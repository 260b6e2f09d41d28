import { InvalidError } from '../common/invalid.ts';
import { nameKey } from '../common/names.ts';
import { quote } from '../common/wording.ts';
import { MOST_GUESTS } from '../rounds/model.ts';
import { withoutGuests } from './outcome.ts';
import { areApart, type Context, type Guest, listedGuests, type NewGuest, type Plan } from './plan.ts';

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

export function addGuests(plan: Plan, added: readonly NewGuest[], { newSecret }: Pick<Context, 'newSecret'>): Plan {
  return {
    ...plan,
    guests: [...plan.guests, ...added.map((guest) => ({ ...guest, secret: newSecret(), revision: 0 }))],
  };
}

export function changeGuest(plan: Plan, guest: number, change: Partial<Guest>): Plan {
  return { ...plan, guests: plan.guests.with(guest, { ...plan.guests[guest], ...change }) };
}

/** Every name is looked up first, so that two guests can swap theirs. */
export function editGuests(plan: Plan, edits: readonly Edit[]): Plan {
  if (edits.length === 0) return plan;
  const guests = edits.map(({ name }) => guestCalled(plan, name, 'edit'));
  return edits.reduce((edited, { to }, index) => changeGuest(edited, guests[index], to), {
    ...plan,
    review: undefined,
  } as Plan);
}

export function markAbsent(plan: Plan, names: readonly string[], absent: boolean): Plan {
  const guests = names.map((name) => guestCalled(plan, name, absent ? 'absent' : 'present'));
  return guests.reduce((marked, guest) => changeGuest(marked, guest, { absent }), plan);
}

export function keepApart(plan: Plan, pairs: readonly (readonly [string, string])[]): Plan {
  const apart = [...plan.apart];
  for (const names of pairs) {
    const [a, b] = names.map((name) => guestCalled(plan, name, 'apart'));
    if (a === b) throw new InvalidError(`In apart: ${quote(names[0])} is named twice.`);
    if (!areApart({ apart }, a, b)) apart.push([a, b]);
  }
  return { ...plan, apart };
}

/** Their badges stay in the rounds that have begun, and stand for nobody. */
export function eraseGuests(plan: Plan, erased: readonly number[]): Plan {
  if (erased.length === 0) return plan;
  const { guests, apart, closing } = plan;
  return {
    ...plan,
    guests: guests.map((guest, index) =>
      erased.includes(index) ? { ...EMPTY_PLACE, revision: guest.revision } : guest,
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
  if (guests.length > MOST_GUESTS) return `There are ${guests.length} guests. The limit is ${MOST_GUESTS}.`;
  if (plan.guests.length > MOST_BADGES) return 'This evening has used all its badges.';
  const keys = guests.map(({ name }) => nameKey(name));
  const twin = guests.find((_, index) => keys.indexOf(keys[index]) !== index);
  if (twin) return `Two guests are called ${quote(twin.name)}. Tell them apart, as in "Sam K" and "Sam T".`;
  const stray = guests.some(({ group }) => group) && guests.find(({ group }) => !group);
  return stray ? `${quote(stray.name)} has no group, but other guests do.` : undefined;
}
