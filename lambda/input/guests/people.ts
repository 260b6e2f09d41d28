// Whom each of an event's answers is from and about.

import { quote } from '../../common/wording.ts';
import { NOBODY } from '../../matching/model.ts';
import { isInFavour } from '../answers/entries.ts';
import type { EventAnswers } from '../answers/event-answers.ts';
import { groupBy } from '../collections.ts';
import { type Guest, guestNamed, namesakesAmong, placeOfGuest, spellingsOf, statedGroups } from './guest.ts';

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

/** The guest on each rater's row, and the guests whom each of the event's names fits. */
interface Lookup {
  readonly event: EventAnswers;
  readonly ofRow: readonly Guest[];
  readonly fits: readonly (readonly Guest[])[];
}

/** A name that fits one guest is theirs, and any other is a guest who never answered. Undefined after a problem. */
export function peopleOf(lookup: Lookup, prefix: string): People | undefined {
  const { event, ofRow, fits } = lookup;
  const { names, raters, entries } = event;
  const selfNamed = namesGivenToSelf(lookup);
  // Where the groups share some badges, any badge may be in both.
  const isBadge = (name: number): boolean => /^\d+$/.test(names[name].key);
  const shareBadges = fits.some((own, name) => own.length > 1 && isBadge(name) && statedGroups(own).length > 1);
  const isInDoubt = fits.map((own, name) => own.length > 1 || selfNamed.has(name) || (shareBadges && isBadge(name)));
  const groups = isInDoubt.includes(true) ? twoGroupsOf(lookup, isInDoubt) : undefined;
  if (isInDoubt.includes(true) && !groups && reportNamesakes(lookup, selfNamed, prefix)) return undefined;

  // Where guests name only the other group, one name may mean two people: one for each group's writers.
  const sideOfRater = ofRow.map(({ group }) => groups?.indexOf(group) ?? 0);
  const slotOf = (rater: number, name: number): number => 2 * name + sideOfRater[rater];
  const isUsed: boolean[] = [];
  for (const { isRated } of names) isUsed.push(isRated && !groups, false);
  for (let entry = 0; groups && entry < entries.length; entry++)
    isUsed[slotOf(entries.rater(entry), entries.rated(entry))] = true;
  const guestMeant = (name: number, side: number): Guest => {
    if (!isInDoubt[name]) return fits[name][0];
    const left = fits[name].filter(({ group }) => group !== groups?.[side]);
    return groups && left.length === 1 ? left[0] : guestNamed(names[name], left);
  };

  const places = new Map<Guest, number>();
  const placeOf = (guest: Guest): number => places.get(guest) ?? places.set(guest, places.size).size - 1;
  const ratersOfName = groupBy(raters.keys(), (rater) => raters[rater].called);
  const meant = isUsed.map((used, slot) => {
    for (const rater of ratersOfName.get(names[slot >> 1]) ?? []) placeOf(ofRow[rater]);
    return used ? placeOf(guestMeant(slot >> 1, slot & 1)) : NOBODY;
  });
  const ofRater = ofRow.map(placeOf);
  const all = [...places.keys()];
  for (const [name, { contacts = [] }] of names.entries()) {
    for (const { rater, contact } of contacts) all[meant[slotOf(rater, name)]].contact ??= contact;
  }
  // A contact that may be someone else's is worse than none.
  for (const guest of all) if (guest.listed.length === 1) guest.contact ??= guest.listed[0].contact;
  return {
    all,
    ofRater: (rater) => ofRater[rater],
    meantBy: (rater, name) => meant[slotOf(rater, name)],
    from: (entry) => ofRater[entries.rater(entry)],
    about: groups
      ? (entry) => meant[slotOf(entries.rater(entry), entries.rated(entry))]
      : (entry) => meant[2 * entries.rated(entry)],
  };
}

/** The names that fit only the guest who speaks for them, and so must be someone else's too. Each has its first entry. */
function namesGivenToSelf({ event: { entries }, ofRow, fits }: Lookup): Map<number, number> {
  const only = fits.map((own) => (own.length === 1 ? own[0] : undefined));
  const found = new Map<number, number>();
  for (let entry = 0; entry < entries.length; entry++) {
    const name = entries.rated(entry);
    const isToSelf = only[name] === ofRow[entries.rater(entry)] && isInFavour(entries.value(entry));
    if (isToSelf && !found.has(name)) found.set(name, entry);
  }
  return found;
}

/** The stated groups, if everyone who answered is in one of two, and speaks only for guests of the other. */
function twoGroupsOf({ event, ofRow, fits }: Lookup, isInDoubt: readonly boolean[]): string[] | undefined {
  const { entries } = event;
  const groups = statedGroups(ofRow);
  if (groups.length > 2 || ofRow.some(({ group }) => !group)) return undefined;
  const groupOfName = fits.map(([{ group }], name) => (isInDoubt[name] ? '' : group));
  const isWithinGroup = (entry: number): boolean =>
    groupOfName[entries.rated(entry)] === ofRow[entries.rater(entry)].group && isInFavour(entries.value(entry));
  return event.hasChartForEachGroup || entries.find(isWithinGroup) < 0 ? groups : undefined;
}

/** Notes a problem for each name that two guests share, where nothing tells them apart. Returns whether there is any. */
function reportNamesakes({ event, fits }: Lookup, selfNamed: ReadonlyMap<number, number>, prefix: string): boolean {
  const { names, findings } = event;
  const own = [...selfNamed].filter(([name]) => spellingsOf(fits[name][0]).some(({ key }) => key === names[name].key));
  for (const [name, entry] of own) {
    const message = `${prefix}${quote(names[name].text)} rates someone of the same name. ${NAMESAKE_ADVICE}`;
    findings.problem(message, event.placeOfEntry(entry), 'namesake');
  }
  const twice = fits.flatMap(namesakesAmong).flat().at(-1);
  if (twice) {
    const message = `${prefix}${quote(twice.name)} is in both groups. If that is two guests, tell their names apart.`;
    findings.problem(message, placeOfGuest(twice));
  }
  return own.length > 0 || twice !== undefined;
}
