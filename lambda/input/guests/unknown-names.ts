// Names that are only rated, or only rate: guests who left early or came late, or more often nicknames and slips.

import { BLANK } from '../../matching/model.ts';
import { DECISION } from '../answers/entries.ts';
import { shareOf } from '../collections.ts';
import type { Groups } from '../events/groups.ts';
import type { EventContext } from '../events/tally.ts';
import { type Guest, namesakesAmong, rowsOf, spellingsOf } from './guest.ts';
import { likelyAmong } from './likeness.ts';
import { isFullName } from './name-index.ts';
import { NAMED_BY } from './respellings.ts';

export const MOST_DOUBTS = 100;
/** A longer number is a phone's. */
const BADGE = /^\D?\d{1,6}$/;

export interface UnknownName {
  readonly guest: Guest;
  /** The entries that name it, or none if it is on a guest's own row. */
  readonly entries: readonly number[];
  /** Those whose names are like it, the closest first. */
  readonly likely: readonly Guest[];
  /** Who else it could be, those first whom that would give a match. */
  readonly others: readonly Guest[];
  readonly needsAsking: boolean;
}

export function unknownNamesIn(context: EventContext, groups: Groups): UnknownName[] {
  const { event, people } = context;
  const { entries, decided } = event;
  const mentions = people.all.map(() => 0);
  const isRated = people.all.map(() => false);
  const naming = new Map<number, number[]>();
  for (const [person, { written }] of people.all.entries()) if (written) naming.set(person, []);
  for (let entry = 0; entry < entries.length; entry++) {
    const about = people.about(entry);
    mentions[about]++;
    // In a form of ticks, a guest whom nobody ticked still has a column.
    if (decided || entries.value(entry) !== BLANK) isRated[about] = true;
    if (naming.size > 0 && entries.value(entry) !== BLANK) naming.get(about)?.push(entry);
  }
  // Those whom an unclear name fits may be rated under it, and that name is asked about.
  const mayBeRated = new Set(people.all.flatMap(({ fits = [] }) => fits));
  const unrated = [...people.all.keys()].filter(
    (person) => !naming.has(person) && !isRated[person] && !mayBeRated.has(people.all[person]),
  );
  if (naming.size + unrated.length === 0) return [];

  const finder = new OwnerFinder(context, groups, mentions);
  const ownNames = unrated.flatMap((person) => finder.forOwnName(person) ?? []);
  const explained = new Set(ownNames.map(({ likely }) => likely[0]));
  const offered = new Set(ownNames.flatMap(({ likely, others }) => [...likely, ...others]));
  const picks = [...naming].filter(([person]) => !explained.has(people.all[person]));
  return [...ownNames, ...picks.map(([person, own]) => finder.forPick(person, own, offered.has(people.all[person])))];
}

/** Finds whose an unknown name may be. */
class OwnerFinder {
  private readonly context: EventContext;
  private readonly all: readonly Guest[];
  private readonly groups: Groups;
  private readonly mentions: readonly number[];
  /** Those with a row among the answers or on a roster. */
  private readonly known: ReadonlySet<Guest>;
  private readonly namesakes: ReadonlySet<Guest>;
  private readonly areNamesFull: boolean;
  private readonly haveBadges: boolean;
  private searches = 0;

  constructor(context: EventContext, groups: Groups, mentions: readonly number[]) {
    this.context = context;
    this.all = context.people.all;
    this.groups = groups;
    this.mentions = mentions;
    this.known = new Set(this.all.filter((guest) => rowsOf(guest).length > 0));
    this.namesakes = new Set([...namesakesAmong(this.all).flat(), ...this.all.filter(({ fits }) => fits?.length)]);
    this.areNamesFull = shareOf(this.known, ({ name }) => name.includes(' ')) > 0.5;
    this.haveBadges = [...this.known].every((guest) => spellingsOf(guest).some(({ key }) => BADGE.test(key)));
  }

  /** Of a guest's own spelling and another, the odd one is asked about, so that the right one is printed. */
  forOwnName(person: number): UnknownName | undefined {
    const { all, mentions } = this;
    const guest = all[person];
    const isUsual = ({ name }: Guest): boolean => name.includes(' ') === this.areNamesFull;
    const isBetterSpelt = (other: Guest): boolean => {
      if (this.known.has(other) || other.written?.isHeading) return true;
      if (isUsual(guest) !== isUsual(other)) return isUsual(other);
      return !this.context.event.hasOnlyLists && mentions[all.indexOf(other)] > 1;
    };
    const possible = this.possibleOwners(person).map((other) => all[other]);
    const likely = likelyAmong(guest, possible);
    if (likely.length > 0 && !isBetterSpelt(likely[0])) return undefined;
    const others = mentions[person] === 0 ? possible.filter((other) => other.written && isBetterSpelt(other)) : [];
    return {
      guest,
      entries: [],
      likely: likely.filter(isBetterSpelt),
      others,
      needsAsking: likely.length + others.length > 0,
    };
  }

  /** `isOffered` says that a question about a guest's own name already offers this one. */
  forPick(person: number, entries: readonly number[], isOffered: boolean): UnknownName {
    const { all, known } = this;
    const { people, tally, event } = this.context;
    const guest = all[person];
    const { name, fits = [], written } = guest;
    const writers = [...new Set(entries.map((entry) => people.from(entry)))];
    const possible = known.has(guest) ? [] : this.possibleOwners(person).filter((other) => known.has(all[other]));
    const likely =
      fits.length > 0
        ? fits
        : likelyAmong(
            guest,
            possible.map((other) => all[other]),
          );
    const atStake = possible.filter((other) => writers.some((writer) => tally.hasAnswer(other, writer)));
    // A whole name or a badge that is like nobody's is a guest who didn't answer.
    const isAnotherGuest =
      written?.isHeading || (/\d/.test(name) ? this.haveBadges : this.areNamesFull && isFullName(name));
    const mayBeNickname = atStake.length > 0 && !isAnotherGuest && !isOffered;
    // A veto of an unknown name has a question of its own.
    const isOnlyVetoed = entries.length > 0 && entries.every((entry) => event.entries.value(entry) === DECISION.veto);
    const wrote = new Set(writers.map((writer) => all[writer]));
    const others = [...atStake.map((other) => all[other]), ...[...known].filter((other) => !wrote.has(other))];
    const needsAsking = !isOnlyVetoed && (likely.length > 0 || mayBeNickname || name.includes(NAMED_BY));
    return { guest, entries, likely, others, needsAsking };
  }

  /** Two rows of a form are two people, and so are two who met, or whom a third told apart. */
  private possibleOwners(person: number): number[] {
    const { all, groups, namesakes } = this;
    const { event, tally } = this.context;
    if (namesakes.has(all[person]) || this.searches++ >= MOST_DOUBTS) return [];
    const dates = tally.datesOf(person);
    const mayHaveTwoRows = all[person].written || [...event.plans].every((plan) => plan.hasRowForEachDate);
    const sides = groups === 'pool' || event.hasOnlyLists || dates.length === 0 ? [] : groups;
    const areTwo = (other: number): boolean =>
      sides[other] !== sides[person] || dates.some((date) => date === other || tally.areToldApart(person, other, date));
    return [...all.keys()].filter(
      (other) =>
        other !== person && !namesakes.has(all[other]) && (mayHaveTwoRows || all[other].written) && !areTwo(other),
    );
  }
}
