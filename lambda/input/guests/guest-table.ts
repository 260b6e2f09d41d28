import { quote } from '../../common/wording.ts';
import { isInFavour } from '../answers/entries.ts';
import type { EventAnswers, Extras } from '../answers/event-answers.ts';
import { groupBy } from '../collections.ts';
import type { Place } from '../findings.ts';

export interface Person {
  readonly name: string;
  readonly key: string;
  /** Where they answer, or else where they are first named. */
  readonly place: () => Place;
  readonly answered: boolean;
  /** The group that the file states, or ''. */
  readonly group: string;
  readonly contact?: string;
  readonly hasNamesake: boolean;
  /** What a guest list says about their name. */
  readonly listed?: Listed;
}

/** An event's people, and which of them each entry is from and about. */
export interface People {
  readonly all: readonly Person[];
  ofRater(rater: number): number;
  from(entry: number): number;
  about(entry: number): number;
}

/** What a guest list says about a name. */
export interface Listed extends Extras {
  contact?: string;
  group?: string;
}

export type Lookup = (key: string) => Listed | undefined;

/** Tells apart two people who share a name, which takes two stated groups. Notes a problem where that can't be done. */
export function peopleOf(event: EventAnswers, lookup: Lookup, prefix: string): People | undefined {
  const { names, raters, entries } = event;
  const groups = [...new Set(raters.map(({ group }) => group))].filter(Boolean);
  const groupsOfName = names.map((): string[] => []);
  for (const { name, group } of raters) if (group) groupsOfName[name].push(group);

  const shared = new Map<number, Place>();
  for (let entry = 0; entry < entries.length; entry++) {
    const name = entries.rated(entry);
    if (raters[entries.rater(entry)].name === name && isInFavour(entries.value(entry)) && !shared.has(name)) {
      shared.set(name, event.placeOfEntry(entry));
    }
  }
  const inTwoGroups = groups.length === 2 ? raters.filter(({ name }) => groupsOfName[name].length === 2) : [];
  const mustSplit = shared.size > 0 || inTwoGroups.length > 0;
  const sideOfRater = raters.map(({ name, group }) =>
    groups.indexOf(group || (groupsOfName[name].length === 1 ? groupsOfName[name][0] : '')),
  );
  const isWithinGroup = (entry: number): boolean => {
    const rated = entries.rated(entry);
    const isOne = groupsOfName[rated].length === 1 && !shared.has(rated);
    return (
      isOne &&
      isInFavour(entries.value(entry)) &&
      groups.indexOf(groupsOfName[rated][0]) === sideOfRater[entries.rater(entry)]
    );
  };
  const hasSides = groups.length === 1 || groups.length === 2;
  const canSplit =
    mustSplit && hasSides && !sideOfRater.includes(-1) && (event.sided || entries.find(isWithinGroup) < 0);
  if (mustSplit && !canSplit) {
    const advice =
      'If two guests share a name, tell them apart, as in "Sam K" and "Sam T", or add a column for the two groups. If not, clear that cell.';
    for (const [name, place] of shared) {
      event.sources.findings.problem(
        `${prefix}${quote(names[name].text)} rates someone of the same name. ${advice}`,
        place,
        'namesake',
      );
    }
    const twice = inTwoGroups.findLast(({ name }) => !shared.has(name));
    if (twice) {
      const message = `${prefix}${quote(names[twice.name].text)} is in both groups. If that is two guests, tell their names apart.`;
      event.sources.findings.problem(message, event.sources.placeOf(twice.source, twice.line));
    }
    return undefined;
  }
  const isSplit = names.map((_, name) => canSplit && (shared.has(name) || groupsOfName[name].length === 2));
  return listPeople(event, isSplit, sideOfRater, lookup);
}

/** A split name takes two places in a row: the first group's person, then the second's. */
function listPeople(
  event: EventAnswers,
  isSplit: readonly boolean[],
  sideOfRater: readonly number[],
  lookup: Lookup,
): People {
  const { names, raters, entries, sources } = event;
  const ratersOfName = names.map((): number[] => []);
  for (const [rater, { name }] of raters.entries()) ratersOfName[name].push(rater);
  const hasSplit = isSplit.includes(true);
  const all: Person[] = [];
  const firstOfName = names.map(({ text, key, ratedContacts, ...named }, name) => {
    const start = all.length;
    for (const side of isSplit[name] ? [0, 1] : [undefined]) {
      const own = ratersOfName[name].filter((rater) => side === undefined || sideOfRater[rater] === side);
      const rows = own.map((rater) => raters[rater]);
      const listed = side === undefined ? lookup(key) : undefined;
      const { source, line } = rows[0] ?? named;
      const stated = hasSplit
        ? (side ?? sideOfRater[own[0]])?.toString()
        : (rows.find(({ group }) => group)?.group ?? listed?.group);
      const besideName = ratedContacts?.find(({ rater }) => side === undefined || sideOfRater[rater] !== side);
      all.push({
        name: rows.find(({ label }) => label)?.label ?? text,
        key,
        place: () => sources.placeOf(source, line),
        answered: rows.length > 0,
        group: stated ?? '',
        contact: rows.find(({ contact }) => contact)?.contact ?? besideName?.contact ?? listed?.contact,
        hasNamesake: side !== undefined,
        listed: lookup(key),
      });
    }
    return start;
  });
  const ofRater = raters.map(({ name }, rater) => firstOfName[name] + (isSplit[name] ? sideOfRater[rater] : 0));
  return {
    all: raters.some(({ label }) => label) ? withBadgesOnRepeats(all) : all,
    ofRater: (rater) => ofRater[rater],
    from: (entry) => ofRater[entries.rater(entry)],
    about: (entry) => {
      const name = entries.rated(entry);
      return firstOfName[name] + (isSplit[name] ? 1 - sideOfRater[entries.rater(entry)] : 0);
    },
  };
}

/** Two badges with one name are printed as "Sam (3)" and "Sam (8)". */
function withBadgesOnRepeats(people: readonly Person[]): Person[] {
  const namesakes = groupBy(people, ({ name }) => name);
  return people.map((person) =>
    namesakes.get(person.name)?.every(({ key }) => key === person.key)
      ? person
      : { ...person, name: `${person.name} (${person.key})` },
  );
}
