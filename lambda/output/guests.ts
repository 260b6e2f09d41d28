import type { Friends } from '../matching/model.ts';
import type { Matching } from '../matching/result.ts';

export interface Contact {
  readonly name: string;
  readonly contact?: string;
}

/** All that one guest may be told: whom they matched, and never a rating or a reason. */
export interface Guest extends Contact {
  readonly partner?: Contact;
  readonly further: Contact[];
  readonly friends: Contact[];
}

/** Everyone in an event: each couple in turn, then those left over. */
export function guestsOf({ pairs, unmatched, further = [], friends = [] }: Matching): Guest[] {
  const guests: Guest[] = [];
  /** Each group may have a guest of one name, so a name has a place for each. */
  const bySide = [new Map<string, Guest>(), new Map<string, Guest>()];
  const add = (side: number, { name, contact }: Contact, partner?: Contact): void => {
    const guest = { name, contact, partner, further: [], friends: [] };
    guests.push(guest);
    if (further.length + friends.length > 0) bySide[side].set(name, guest);
  };
  for (const [first, second] of pairs.map(bothOf)) {
    add(0, first, second);
    add(1, second, first);
  }
  // Those left over are listed with the first group first.
  for (const person of unmatched) add(bySide[0].has(person.name) ? 1 : 0, person);

  const find = (side: number, { name }: Contact): Guest | undefined =>
    bySide[side].get(name) ?? bySide[1 - side].get(name);
  for (const [list, couples] of [
    ['further', further],
    ['friends', friends],
  ] as const) {
    for (const [first, second] of couples.map(bothOf)) {
      find(0, first)?.[list].push(second);
      find(1, second)?.[list].push(first);
    }
  }
  return guests;
}

/** A guest's partner, then their further matches. */
export function matchesOf({ partner, further }: Guest): Contact[] {
  return partner ? [partner, ...further] : further;
}

/** "Ann (ann@example.com)". */
export function withContact({ name, contact }: Contact): string {
  return contact ? `${name} (${contact})` : name;
}

function bothOf({ first, firstContact, second, secondContact }: Friends): [Contact, Contact] {
  return [
    { name: first, contact: firstContact },
    { name: second, contact: secondContact },
  ];
}
