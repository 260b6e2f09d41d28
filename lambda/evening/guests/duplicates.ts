import { contactKeys } from '../../common/address.ts';
import { InvalidError, StateError } from '../../common/errors.ts';
import { nameKey } from '../../common/names.ts';
import { quote } from '../../common/wording.ts';
import type { Pair } from '../../rounds/model.ts';
import { type Context, hasSignedUp, type Plan } from '../plan.ts';
import { admit } from '../sign-up/places.ts';
import { changeGuest, eraseGuests, guestCalled } from './guests.ts';

/** Two entries for one person. */
export interface Merge {
  /** This one's link goes on working. */
  readonly keep: string;
  readonly remove: string;
}

/** For each guest who signed up with the name or contact of one before them, that one's name. */
export function likelyDuplicates({ guests }: Plan): (string | undefined)[] {
  const firstWith = new Map<string, string>();
  return guests.map((guest) => {
    const { name, signedUpAs, contact, erased } = guest;
    if (erased) return undefined;
    const clues = [`name ${nameKey(signedUpAs ?? name)}`, ...contactKeys(contact).map((key) => `contact ${key}`)];
    const earlier = clues.map((clue) => firstWith.get(clue)).find(Boolean);
    for (const clue of clues) if (!firstWith.has(clue)) firstWith.set(clue, name);
    return hasSignedUp(guest) ? earlier : undefined;
  });
}

/** The entry that is kept gets the other's place, and is kept from everyone that either was. The other is erased. */
export function mergeGuests(before: Plan, { keep, remove }: Merge, { cards = [] }: Context): Plan {
  const [kept, removed] = [keep, remove].map((name) => guestCalled(before, name, 'merge'));
  if (kept === removed) throw new InvalidError(`In merge: ${quote(keep)} is named twice.`);
  if (cards.some(({ answers }, guest) => (guest === removed ? Object.keys(answers).length > 0 : answers[removed + 1])))
    throw new StateError(`${quote(remove)} has answered, or been answered about, so merging would lose answers.`);

  const [own, other] = [before.guests[kept], before.guests[removed]];
  const asKept = (pairs: readonly Pair[]): Pair[] =>
    pairs.map(([a, b]): Pair => [a === removed ? kept : a, b === removed ? kept : b]).filter(([a, b]) => a !== b);
  const paired = { ...before, apart: asKept(before.apart), metBefore: before.metBefore && asKept(before.metBefore) };
  const placed =
    other.absent || own.barred ? paired : changeGuest(admit(paired, kept), kept, { absent: false, gaveUp: undefined });
  // "Sam Lee (2)" becomes "Sam Lee" again.
  const name = nameKey(own.signedUpAs ?? '') === nameKey(other.name) ? other.name : own.name;
  const merged = changeGuest(placed, kept, {
    name,
    contact: own.contact || other.contact,
    arrived: own.arrived || other.arrived,
  });
  return eraseGuests(merged, [removed]);
}
