// Whom each of an event's answers is from and about.

import { nameKey } from '../../common/names.ts';
import { quote } from '../../common/wording.ts';
import { isInFavour } from '../answers/entries.ts';
import type { EventAnswers } from '../answers/event-answers.ts';
import { groupBy } from '../collections.ts';
import type { Place } from '../findings.ts';
import { type Guest, placeOfGuestRow } from './guest-rows.ts';
import { type GuestTable, guestNamed, spellingsOf, statedGroups } from './guest-table.ts';

const NAMESAKE_ADVICE =
  'If two guests share a name, tell them apart, as in "Sam K" and "Sam T", or add a column for the two groups. If not, clear that cell.';

/** An event's guests, in the order that they are first named. Each is known by their place in `all`. */
export interface People {
  readonly all: readonly Guest[];
  ofRater(rater: number): number;
  /** Whom a rater means by one of the event's names. */
  meantBy(rater: number, name: number): number;
  from(entry: number): number;
  about(entry: number): number;
}

/** A name that fits one guest is theirs, and any other is a guest who never answered. Undefined after a problem. */
export function peopleOf(event: EventAnswers, table: GuestTable, prefix: string): People | undefined {
  const { names, raters, entries } = event;
  const { ofRow, fits } = table;
  const selfNamed = namesGivenToSelf(event, table);
  const isInDoubt = selfNamed.size > 0 || fits.some(({ length }) => length > 1);
  const isInDoubtAt = doubtFinder(event, table, selfNamed);
  const groups = isInDoubt ? twoGroupsOf(event, table, isInDoubtAt) : undefined;
  if (isInDoubt && !groups && reportNamesakes(event, table, selfNamed, prefix)) return undefined;

  // Where guests name only the other group, one name may mean two people: one for each group's writers.
  const sideOfRater = ofRow.map(({ group }) => groups?.indexOf(group) ?? 0);
  const guestMeant = (name: number, side: number): Guest => {
    const isOwnGroup = ({ group }: Guest): boolean => (groups ? group === groups[side] : selfNamed.has(name));
    const left = isInDoubtAt(name) ? fits[name].filter((guest) => !isOwnGroup(guest)) : fits[name];
    return left.length === 1 ? left[0] : guestNamed(names[name], groups ? left : fits[name]);
  };
  const isUsed = new Uint8Array(2 * names.length);
  if (groups) {
    for (let entry = 0; entry < entries.length; entry++)
      isUsed[2 * entries.rated(entry) + sideOfRater[entries.rater(entry)]] = 1;
  }

  const places = new Map<Guest, number>();
  const placeOf = (guest: Guest): number => places.get(guest) ?? places.set(guest, places.size).size - 1;
  const ratersOfName = groupBy(raters.keys(), (rater) => raters[rater].called.key);
  const meant = new Int32Array(2 * names.length);
  names.forEach(({ key, isRated }, name) => {
    for (const rater of ratersOfName.get(key) ?? []) placeOf(ofRow[rater]);
    for (const side of groups ? [0, 1].filter((own) => isUsed[2 * name + own]) : isRated ? [0] : []) {
      meant[2 * name + side] = placeOf(guestMeant(name, side));
    }
  });
  const ofRater = ofRow.map(placeOf);
  const meantBy = (rater: number, name: number): number => meant[2 * name + sideOfRater[rater]];
  const all = [...places.keys()];
  names.forEach(({ contacts = [] }, name) => {
    for (const { rater, contact } of contacts) all[meantBy(rater, name)].contact ??= contact;
  });
  // A contact that may be someone else's is worse than none.
  for (const guest of all) if (guest.listed.length === 1) guest.contact ??= guest.listed[0].contact;
  return {
    all,
    ofRater: (rater) => ofRater[rater],
    meantBy,
    from: (entry) => ofRater[entries.rater(entry)],
    about: (entry) => meantBy(entries.rater(entry), entries.rated(entry)),
  };
}

export function placeOfGuest({ rows, written }: Guest): Place {
  return written ? written.source.table.sheet.placeOf(written.line, written.source.column) : placeOfGuestRow(rows[0]);
}

/** The names that fit only the guest who speaks for them, and so must be someone else's too. Each has its first entry. */
function namesGivenToSelf({ entries }: EventAnswers, { ofRow, fits }: GuestTable): Map<number, number> {
  const only = fits.map((own) => (own.length === 1 ? own[0] : undefined));
  const found = new Map<number, number>();
  for (let entry = 0; entry < entries.length; entry++) {
    const name = entries.rated(entry);
    if (only[name] === ofRow[entries.rater(entry)] && isInFavour(entries.value(entry)) && !found.has(name))
      found.set(name, entry);
  }
  return found;
}

/** Which names may be either group's. Where the groups share some badges, that is every badge. */
function doubtFinder(
  { names }: EventAnswers,
  { fits }: GuestTable,
  selfNamed: ReadonlyMap<number, number>,
): (name: number) => boolean {
  const isBadge = (name: number): boolean => /^\d+$/.test(names[name].key);
  const shareBadges = fits.some((own, name) => isBadge(name) && statedGroups(own).length > 1);
  return (name) => fits[name].length > 1 || selfNamed.has(name) || (shareBadges && isBadge(name));
}

/** The stated groups, if everyone who answered is in one of two, and speaks only for guests of the other. */
function twoGroupsOf(
  event: EventAnswers,
  { ofRow, fits }: GuestTable,
  isInDoubtAt: (name: number) => boolean,
): string[] | undefined {
  const { entries, names } = event;
  const groups = statedGroups(ofRow);
  if (groups.length > 2 || ofRow.some(({ group }) => !group)) return undefined;
  const groupOfName = names.map((_, name) => (isInDoubtAt(name) ? '' : fits[name][0].group));
  const isWithinGroup = (entry: number): boolean =>
    groupOfName[entries.rated(entry)] === ofRow[entries.rater(entry)].group && isInFavour(entries.value(entry));
  return event.hasChartForEachGroup || entries.find(isWithinGroup) < 0 ? groups : undefined;
}

/** Notes a problem for each name that two guests share, where nothing tells them apart. Returns whether there is any. */
function reportNamesakes(
  event: EventAnswers,
  { fits }: GuestTable,
  selfNamed: ReadonlyMap<number, number>,
  prefix: string,
): boolean {
  const { names, findings } = event;
  const own = [...selfNamed].filter(([name]) => spellingsOf(fits[name][0]).some(({ key }) => key === names[name].key));
  for (const [name, entry] of own) {
    const message = `${prefix}${quote(names[name].text)} rates someone of the same name. ${NAMESAKE_ADVICE}`;
    findings.problem(message, event.placeOfEntry(entry), 'namesake');
  }
  const [twice] = fits.flatMap(namesakesAmong).slice(-1);
  if (twice) {
    const message = `${prefix}${quote(twice.name)} is in both groups. If that is two guests, tell their names apart.`;
    findings.problem(message, placeOfGuest(twice));
  }
  return own.length > 0 || twice !== undefined;
}

export function namesakesAmong(guests: readonly Guest[]): Guest[] {
  return [...groupBy(guests, ({ name }) => nameKey(name)).values()].filter(({ length }) => length > 1).flat();
}
