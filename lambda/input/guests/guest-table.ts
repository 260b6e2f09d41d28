// Who is at an event, and whom each written name could be.

import { nameKey } from '../../common/names.ts';
import type { Doubt } from '../../matching/reading.ts';
import type { EventAnswers } from '../answers/event-answers.ts';
import { groupBy } from '../collections.ts';
import { areTwoPeople, type Guest, type GuestRow, type WrittenName } from './guest-rows.ts';
import { isShortFor } from './likeness.ts';
import { firstNameOf, NameIndex, type Spelling, spellingOf } from './name-index.ts';
import type { Respellings } from './respellings.ts';

export interface GuestTable {
  /** The guest on each of the event's rows. */
  readonly ofRow: readonly Guest[];
  /** For each written name, the guests whom it fits. */
  readonly fits: readonly (readonly Guest[])[];
  /** The short names that fit one guest. */
  readonly shortNames: readonly Doubt[];
}

export function guestTableOf(
  { raters, names }: EventAnswers,
  roster: NameIndex<Guest> | undefined,
  respellings: Respellings,
): GuestTable {
  const { ofRow, index } = guestsOnRows(raters);
  const guests = [...new Set(ofRow)];
  if (roster) guests.push(...joinRoster(guests, names, roster, index));
  tellNamesakesApart(guests, index, respellings);

  const find = (name: WrittenName): readonly Guest[] => {
    const exact = index.exactly(name.key);
    return exact.length > 0 || !respellings.mayShorten(name) ? exact : index.loosely(name.text);
  };
  // Those who are named and have no row are guests too, so "Sam" isn't Sam Kerr if a "Sam T" is named as well.
  const strangers = names.filter((name) => find(name).length === 0).map((name) => guestNamed(name));
  for (const stranger of strangers) index.add(stranger, { key: stranger.key, text: stranger.name });
  const fits = names.map(find);
  const shortNames = strangers.length > 0 ? completeShortNames(guests, names, fits, index, respellings) : [];
  const short = [...names.keys()].filter((at) => index.exactly(names[at].key).length === 0);
  if (short.length > 0 && !respellings.areShortNamesConfirmed) addNicknameFits(short, names, fits, guests);
  for (const at of short.filter((own) => fits[own].length === 1 && /\p{L}/u.test(names[own].text))) {
    shortNames.push({ name: names[at].text, likely: fits[at][0].name });
  }
  return { ofRow, fits, shortNames };
}

/** A guest who is named, and has no row. */
export function guestNamed(written: WrittenName, fits?: readonly Guest[]): Guest {
  return { name: written.text, key: written.key, rows: [], listed: [], group: '', written, fits };
}

/** Gives rows to guests. Rows with one name or badge are one guest's, unless something on them says otherwise. */
export function guestsOnRows(rows: readonly GuestRow[]): { ofRow: Guest[]; index: NameIndex<Guest> } {
  const index = new NameIndex<Guest>();
  const hasTwoGroups = statedGroups(rows).length === 2;
  const ofRow: Guest[] = [];
  // Named rows come first, so that a row with only a badge finds its guest.
  for (const at of [...rows.keys()].sort((a, b) => Number(!rows[a].name) - Number(!rows[b].name))) {
    const row = rows[at];
    const { called, name = called, badge, aliases = [], group } = row;
    const isSame = (other: Guest): boolean =>
      !(hasTwoGroups && group && other.group && group !== other.group) &&
      !other.rows.some((own) => areTwoPeople(own, row));
    const same = (index.exactly(called.key).length > 0 ? index.exactly(called.key) : index.exactly(name.key)).filter(
      isSame,
    );
    const guest = same.length === 1 ? same[0] : { name: name.text, key: called.key, rows: [], listed: [], group };
    guest.rows.push(row);
    guest.group ||= group;
    guest.contact ??= row.contact;
    for (const spelling of [name, called, ...(badge ? [badge] : []), ...aliases]) {
      if (spelling.key !== '') index.add(guest, spelling, badge?.text);
    }
    ofRow[at] = guest;
  }
  return { ofRow, index };
}

export function statedGroups(members: readonly { readonly group: string }[]): string[] {
  return [...new Set(members.map(({ group }) => group))].filter(Boolean);
}

export function spellingsOf({ rows, listed }: Guest): Spelling[] {
  const all = [...rows, ...listed.flatMap((guest) => guest.rows)];
  return all.flatMap(({ called, name, badge, aliases = [] }) => [called, name ?? [], badge ?? [], ...aliases].flat());
}

/** Finds each guest on the rosters. Returns those who are on them, may be named, and gave no answers. */
function joinRoster(
  guests: readonly Guest[],
  names: readonly WrittenName[],
  roster: NameIndex<Guest>,
  index: NameIndex<Guest>,
): Guest[] {
  for (const guest of guests) guest.listed = listedAs(guest, roster);
  const taken = new Set(guests.flatMap(({ listed }) => listed));
  for (const guest of guests.filter(({ listed }) => listed.length === 0)) {
    guest.listed = roster.loosely(guest.name).filter((entry) => !taken.has(entry));
  }
  const found = new Set(guests.flatMap(({ listed }) => listed));
  const silent = new Map(names.flatMap((name) => roster.find(name).map((entry) => [entry, name] as const)).reverse());
  const others = [...silent]
    .filter(([entry]) => !found.has(entry))
    .map(([entry, name]) => ({ ...guestNamed(name), listed: [entry] }));

  for (const guest of [...guests, ...others].filter(({ listed }) => listed.length === 1)) {
    const [{ name, group, rows }] = guest.listed;
    const hasOwnName = guest.rows.some((row) => row.name) && guest.name.split(' ').length >= name.split(' ').length;
    if (!hasOwnName && rows.some((row) => row.name)) guest.name = name;
    guest.group ||= guests.some((other) => other.rows[0].group) ? '' : group;
    for (const spelling of spellingsOf(guest)) index.add(guest, spelling, rows[0].badge?.text);
  }
  return others;
}

/** The entries with a guest's badge, name or contact, narrowed by whatever else their row says. */
function listedAs(guest: Guest, roster: NameIndex<Guest>): readonly Guest[] {
  const [{ called, name, badge }] = guest.rows;
  const keys = [called.key, name?.key, guest.contact && nameKey(guest.contact)];
  let entries = keys.map((key) => roster.exactly(key ?? '')).find(({ length }) => length > 0) ?? [];
  const clues = [...keys, badge?.key].map((key) => roster.exactly(key ?? ''));
  for (const clue of [...clues, entries.filter(({ group }) => group === guest.group)]) {
    if (entries.some((entry) => clue.includes(entry))) entries = entries.filter((entry) => clue.includes(entry));
  }
  return entries;
}

/** Two guests with one name are shown as "Sam (3)" and "Sam (8)", unless only their groups tell them apart. */
function tellNamesakesApart(guests: readonly Guest[], index: NameIndex<Guest>, respellings: Respellings): void {
  for (const namesakes of groupBy(guests, ({ name }) => nameKey(name)).values()) {
    const needsTag = (guest: Guest): boolean =>
      namesakes.some(
        (other) => other !== guest && (other.key !== guest.key || !guest.group || other.group === guest.group),
      );
    for (const guest of namesakes.length > 1 ? namesakes.filter(needsTag) : []) {
      const [{ badge, contact }] = guest.rows.length > 0 ? guest.rows : guest.listed[0].rows;
      const tags = [badge?.text, contact, `row ${guest.rows[0]?.line}`];
      const tag = tags.find(
        (own) => own && !namesakes.some((other) => other !== guest && other.name.endsWith(`(${own})`)),
      );
      const name = respellings.resolve(spellingOf(`${guest.name} (${tag})`));
      guest.name = name.text;
      index.add(guest, { key: name.key, text: '' });
    }
  }
}

/** A guest who answered as "Ann" is the one "Ann Lee" across the top of a form, or in picks where that is the habit. */
function completeShortNames(
  guests: readonly Guest[],
  names: readonly WrittenName[],
  fits: (readonly Guest[])[],
  index: NameIndex<Guest>,
  respellings: Respellings,
): Doubt[] {
  const named = new Set(fits.filter((_, at) => names[at].isRated).flat());
  const joins = guests.flatMap((guest) => {
    const mayBeShort = !named.has(guest) && respellings.mayShorten(spellingOf(guest.name));
    const [longer, rival] = mayBeShort ? index.loosely(guest.name).filter((other) => other !== guest) : [];
    return longer?.written && !rival && longer.listed.length === 0 ? [{ guest, written: longer.written, longer }] : [];
  });
  const isHabit = 2 * joins.length > named.size - joins.length;
  return joins.flatMap(({ guest, written, longer }) => {
    const hasRival = joins.some((other) => other.longer === longer && other.guest !== guest);
    if (hasRival || !(isHabit || written.isHeading)) return [];
    const { name } = guest;
    guest.name = written.text;
    for (const [at, own] of fits.entries())
      if (own.includes(longer)) fits[at] = own.map((other) => (other === longer ? guest : other));
    return { name, likely: guest.name };
  });
}

/** "Sam" fits Samantha Lee as well as Sam Kerr, unless someone wrote "Samantha". */
function addNicknameFits(
  short: readonly number[],
  names: readonly WrittenName[],
  fits: (readonly Guest[])[],
  guests: readonly Guest[],
): void {
  const written = new Set(names.filter(({ isRated }) => isRated).map(({ key }) => key));
  const unwritten = [...groupBy(guests, ({ name }) => nameKey(firstNameOf(name)))].filter(
    ([first]) => !written.has(first),
  );
  for (const at of short) {
    const rivals = unwritten.filter(([first]) => isShortFor(names[at].key, first)).flatMap(([, own]) => own);
    fits[at] = [...new Set([...fits[at], ...rivals])];
  }
}
