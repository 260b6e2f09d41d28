import { inKeyOrder } from '../../common/names.ts';
import { quote } from '../../common/wording.ts';
import { useOption } from '../../matching/advice.ts';
import { isInFavour } from '../answers/entries.ts';
import type { EventAnswers } from '../answers/event-answers.ts';
import { namesakesAmong, placeOfGuest, statedGroups } from '../guests/guest.ts';
import type { People } from '../guests/people.ts';
import type { ReadOptions } from '../options.ts';
import type { EventContext, Tally } from './tally.ts';

/** Past this share of answers within a group, the few pairs that worked out split in two only by chance. */
const MOST_STRAYS = 0.1;

/** Each person's group, 0 or 1, or one pool. */
export type Groups = readonly number[] | 'pool';

type Link = (a: number, b: number) => boolean;

/** Splits the people in two where the possible pairs allow it. The first rater's group is the first. */
export function groupsOf({ event, people, tally, prefix }: EventContext, asked: ReadOptions['groups']): Groups {
  const { findings } = event;
  const { all } = people;
  const [namesake] = asked === 'one' ? namesakesAmong(all).flat() : [];
  if (namesake) {
    findings.problem(
      `${prefix}Two guests are called ${quote(namesake.name)}. In one pool, they need different names.`,
      placeOfGuest(namesake),
    );
  }
  if (asked === 'one') return 'pool';

  // People are linked in name order, so that the order of rows can't change the groups, and with them a tie.
  const order = inKeyOrder(all.map(({ key }) => key));
  const bipartition = new Bipartition(all.length);
  const clash = linkAll(bipartition, [...all.keys()], (a, b) => tally.isPossible(a, b));
  if (clash && asked !== 'two') return 'pool';
  if (clash) {
    const entry = event.entries.find((own) => clash.includes(people.from(own)) && clash.includes(people.about(own)));
    const [a, b] = clash.map((person) => quote(all[person].name));
    const message = `${prefix}${a} and ${b} could be a couple, but their other dates put them in one group, so there aren't two groups.`;
    findings.problem(message + useOption('groups', 'one'), event.placeOfEntry(entry));
    return 'pool';
  }

  const isStated = linkAsStated(bipartition, event, people, tally);
  const weakerLinks: Link[] = [
    (a, b) => tally.rating(a, b) > 0 || tally.rating(b, a) > 0,
    (a, b) => tally.hasAnswer(a, b) || tally.hasAnswer(b, a),
    (a, b) => tally.isListed(a, b) || tally.isListed(b, a),
  ];
  for (const areLinked of weakerLinks) if (bipartition.count > 1) linkAll(bipartition, order, areLinked);

  const sides = linedUp(bipartition, order, people.ofRater(0));
  const strays = entriesWithinGroups(event, people, sides);
  if (asked !== 'two' && strays.length > Math.max(1, MOST_STRAYS * tally.answers) && !isStated) return 'pool';
  for (const entry of strays) {
    const [from, about] = [people.from(entry), people.about(entry)];
    if (tally.areFriends(from, about)) continue;
    const message = (): string =>
      `${prefix}${quote(all[from].name)} rates ${quote(all[about].name)}, who is in the same group. They can't be a couple in any case.`;
    findings.warn(message, event.placeOfEntry(entry), 'within a group');
  }
  if (!isStated && !event.hasChartForEachGroup && all.some(({ group }) => group)) {
    findings.warn(
      `${prefix}The group column doesn't split everyone into two groups who rate each other, so the groups were worked out from who rated whom.`,
      {},
      'group column',
    );
  }
  const separate = new Set(
    order
      .filter((person) => bipartition.componentOf(person) !== person)
      .map((person) => bipartition.componentOf(person)),
  ).size;
  if (separate > 1 && !event.decided) {
    findings.warn(
      `${prefix}The ratings form ${separate} separate circles of people who never met. Check that no answers are missing.`,
      {},
      'circles',
    );
  }
  return sides;
}

/** Puts each linked pair on opposite sides where that is still open. Returns the first pair for whom it wasn't. */
function linkAll(bipartition: Bipartition, order: readonly number[], areLinked: Link): [number, number] | undefined {
  let clash: [number, number] | undefined;
  for (let first = 0; first < order.length; first++) {
    for (let second = first + 1; second < order.length; second++) {
      const [a, b] = [order[first], order[second]];
      const isKnown =
        bipartition.componentOf(a) === bipartition.componentOf(b) &&
        (clash || bipartition.sideOf(a) !== bipartition.sideOf(b));
      if (!isKnown && areLinked(a, b) && !bipartition.link(a, b)) clash ??= [a, b];
    }
  }
  return clash;
}

/** Follows the file's own groups, unless "group" means something else there, such as a table or an age band. */
function linkAsStated(bipartition: Bipartition, event: EventAnswers, people: People, tally: Tally): boolean {
  const { all } = people;
  const labels = statedGroups(all);
  if (labels.length === 0 || labels.length > 2) return false;
  const sides = all.map(({ group }, person) => (group ? labels.indexOf(group) : -1 - person));
  const strays = entriesWithinGroups(event, people, sides);
  const hasCouple = strays.some((entry) => tally.isPossible(people.from(entry), people.about(entry)));
  if (hasCouple || strays.length > tally.answers / 2) return false;
  const anchor = sides.indexOf(0);
  for (const [person, side] of sides.entries()) if (side >= 0) bipartition.link(anchor, person, side === 1);
  return true;
}

function entriesWithinGroups({ entries }: EventAnswers, people: People, sides: readonly number[]): number[] {
  const strays: number[] = [];
  for (let entry = 0; entry < entries.length; entry++) {
    if (sides[people.from(entry)] === sides[people.about(entry)] && isInFavour(entries.value(entry)))
      strays.push(entry);
  }
  return strays;
}

/** Separate circles are lined up by their earliest names. */
function linedUp(bipartition: Bipartition, order: readonly number[], firstRater: number): number[] {
  const earliest = new Map(order.toReversed().map((person) => [bipartition.componentOf(person), person]));
  const sides = order.map(
    (_, person) =>
      bipartition.sideOf(person) ^ bipartition.sideOf(earliest.get(bipartition.componentOf(person)) ?? person),
  );
  return sides.map((side) => side ^ sides[firstRater]);
}

/** People who are linked by their answers, each on one of their circle's two sides. */
class Bipartition {
  count: number;
  private readonly components: number[];
  private readonly sides: number[];

  constructor(people: number) {
    this.count = people;
    this.components = Array.from({ length: people }, (_, person) => person);
    this.sides = this.components.map(() => 0);
  }

  componentOf(person: number): number {
    return this.components[person];
  }

  sideOf(person: number): number {
    return this.sides[person];
  }

  /** Puts two people on opposite sides, or on the same one. Returns false if they are already the other way. */
  link(a: number, b: number, opposite = true): boolean {
    const { components, sides } = this;
    const flip = sides[a] ^ sides[b] ^ Number(opposite);
    const [kept, absorbed] = [components[a], components[b]];
    if (kept === absorbed) return flip === 0;
    for (let person = 0; person < components.length; person++) {
      if (components[person] !== absorbed) continue;
      components[person] = kept;
      sides[person] ^= flip;
    }
    this.count--;
    return true;
  }
}
