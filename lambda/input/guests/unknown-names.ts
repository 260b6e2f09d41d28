// Names that are only rated, or only rate: guests who left early or came late, or more often nicknames and slips.

import { listed, quote } from '../../common/wording.ts';
import { useOption } from '../../matching/advice.ts';
import { BLANK } from '../../matching/model.ts';
import { ABOUT_A_NAME, ABOUT_NAMESAKES, ONE_BY_ONE, SOMEONE_ELSE } from '../../matching/questions.ts';
import type { Doubt } from '../../matching/reading.ts';
import { DECISION } from '../answers/entries.ts';
import { shareOf } from '../collections.ts';
import type { Groups } from '../events/groups.ts';
import type { EventContext } from '../events/tally.ts';
import { hasRowForEachDate } from '../layout/plan.ts';
import { inFull, MOST_EXAMPLES } from '../meaning/examples.ts';
import { shortTextOf } from '../questions.ts';
import type { Guest } from './guest-rows.ts';
import { spellingsOf } from './guest-table.ts';
import { ALIKE, CLOSE, gapBetween } from './likeness.ts';
import { isFullName } from './name-index.ts';
import { namesakesAmong, placeOfGuest } from './people.ts';
import { NAMED_BY } from './respellings.ts';

export const MOST_DOUBTS = 100;
const MOST_CHOICES = 200;
const FEW_NAMES = 3;
const [UNRATED, SILENT] = ['is rated by nobody', 'is there to be rated, but never rates anyone'];

interface UnknownName {
  readonly guest: Guest;
  readonly finding: string;
  /** Those whose names are like it, the closest first. */
  readonly likely: readonly Guest[];
  /** Who else it could be. */
  readonly others: readonly Guest[];
  /** The entries that name it. */
  readonly entries: readonly number[];
  readonly needsAsking: boolean;
}

/** Warns of each such name, and asks who it is where that could change a match. Returns those with one close guest. */
export function checkUnknownNames(context: EventContext, groups: Groups, areTyped: boolean): Doubt[] {
  const { event, prefix } = context;
  const unknown = unknownNamesIn(context, groups);
  if (areTyped) askAboutNames(unknown, context);
  return unknown.flatMap(({ guest, finding, likely }): Doubt[] => {
    const opening = `${prefix}${quote(guest.name)} ${finding}.`;
    const [twin, rival] = likely.filter((other) => gapBetween(guest, other) < CLOSE);
    if (twin && !rival && !guest.fits?.length) {
      const advice = useOption('same', `${guest.name}=${twin.name}`);
      event.findings.warn(`${opening} The closest known name is ${quote(twin.name)}.${advice}`, placeOfGuest(guest));
      return [{ name: guest.name, likely: twin.name }];
    }
    if (!event.hasOnlyLists || guest.rows.length === 0) event.findings.warn(opening, placeOfGuest(guest), finding);
    return [];
  });
}

function unknownNamesIn(context: EventContext, groups: Groups): UnknownName[] {
  const { event, people, tally } = context;
  const { all } = people;
  const { entries, decided, hasOnlyLists } = event;
  const mentions = new Int32Array(all.length);
  const isRated = new Uint8Array(all.length);
  const naming = all.map((): number[] => []);
  for (let entry = 0; entry < entries.length; entry++) {
    const about = people.about(entry);
    mentions[about]++;
    // In a form of ticks, a guest whom nobody ticked still has a column.
    if (decided || entries.value(entry) !== BLANK) isRated[about] = 1;
    if (all[about].written && entries.value(entry) !== BLANK) naming[about].push(entry);
  }
  const everyone = [...all.keys()];
  const silent = everyone.filter((person) => all[person].written);
  const unrated = everyone.filter((person) => !all[person].written && !isRated[person]);
  if (silent.length + unrated.length === 0) return [];

  const found: UnknownName[] = [];
  const candidates = (person: number): number[] =>
    found.length < MOST_DOUBTS ? otherSelvesOf(person, context, groups) : [];
  const likelyAmong = (person: number, among: readonly number[]): number[] => {
    const gaps = new Map(among.map((other) => [other, gapBetween(all[person], all[other])]));
    const gapTo = (other: number): number => gaps.get(other) ?? Infinity;
    return among.filter((other) => gapTo(other) <= ALIKE).sort((a, b) => gapTo(a) - gapTo(b));
  };
  const guestsAt = (persons: readonly number[]): Guest[] => persons.map((person) => all[person]);
  const namesAreFull =
    shareOf(all, ({ name, written }) => !written && name.includes(' ')) > (1 - silent.length / all.length) / 2;
  const isUsual = (person: number): boolean => all[person].name.includes(' ') === namesAreFull;

  // Of a guest's own spelling and another, the odd one is asked about, so that the right one is printed.
  const isOwnSpellingOdd = (guest: number, other: number): boolean => {
    if (all[other].written?.isHeading || all[other].listed.length > 0) return true;
    return isUsual(guest) !== isUsual(other) ? isUsual(other) : !hasOnlyLists && mentions[other] > 1;
  };
  const offered = new Set<number>();
  const explained = new Set<number>();
  for (const person of unrated) {
    const possible = candidates(person);
    const [closest] = likelyAmong(person, possible);
    const isOdd = (other: number): boolean => !all[other].written || isOwnSpellingOdd(person, other);
    if (closest !== undefined && !isOdd(closest)) continue;
    const likely = likelyAmong(person, possible.filter(isOdd));
    const others = mentions[person] === 0 ? possible.filter((other) => all[other].written && isOdd(other)) : [];
    for (const other of [...likely, ...others]) offered.add(other);
    if (closest !== undefined) explained.add(closest);
    const needsAsking = likely.length + others.length > 0;
    found.push({
      guest: all[person],
      finding: UNRATED,
      likely: guestsAt(likely),
      others: guestsAt(others),
      entries: [],
      needsAsking,
    });
  }

  const isKnown = (person: number): boolean => all[person].rows.length + all[person].listed.length > 0;
  const known = everyone.filter(isKnown);
  const haveBadges = known.every((person) => spellingsOf(all[person]).some(({ key }) => /^\D?\d+$/.test(key)));
  for (const person of silent.filter((own) => !explained.has(own))) {
    const guest = all[person];
    const { name, fits = [], listed, written } = guest;
    const writers = new Set(naming[person].map((entry) => people.from(entry)));
    const possible = listed.length > 0 ? [] : candidates(person).filter(isKnown);
    const likely = fits.length > 0 ? fits : guestsAt(likelyAmong(person, possible));
    const atStake = possible.filter((other) => [...writers].some((writer) => tally.hasAnswer(other, writer)));
    // A whole name or a badge that is like nobody's is a guest who didn't answer.
    const isAnotherGuest = written?.isHeading || (/\d/.test(name) ? haveBadges : namesAreFull && isFullName(name));
    const mayBeNickname = atStake.length > 0 && !isAnotherGuest && !offered.has(person);
    // A veto of an unknown name has a question of its own.
    const isOnlyVetoed =
      naming[person].length > 0 && naming[person].every((entry) => entries.value(entry) === DECISION.veto);
    found.push({
      guest,
      finding: fits.length > 1 ? `could be ${listedNames(fits)}` : SILENT,
      likely,
      others: guestsAt([...atStake, ...known.slice(0, MOST_CHOICES).filter((other) => !writers.has(other))]),
      entries: naming[person],
      needsAsking: !isOnlyVetoed && (likely.length > 0 || mayBeNickname || name.includes(NAMED_BY)),
    });
  }
  return found;
}

function listedNames(guests: readonly Guest[]): string {
  return listed(guests.map(({ name }) => quote(name))).replace(/ and (?=[^ ]*"[^"]*"$)/, ' or ');
}

/** Who else someone may be. Two rows of a form are two people, and so are two who met, or whom a third told apart. */
function otherSelvesOf(person: number, { event, people: { all }, tally }: EventContext, groups: Groups): number[] {
  const namesakes = new Set(namesakesAmong(all));
  const isPlain = (own: number): boolean => !namesakes.has(all[own]) && !all[own].fits?.length;
  const dates = tally.datesOf(person);
  const mayHaveTwoRows = all[person].written || [...event.plans].every(hasRowForEachDate);
  const sides = groups === 'pool' || event.hasOnlyLists || dates.length === 0 ? [] : groups;
  return [...all.keys()].filter(
    (other) =>
      other !== person &&
      [person, other].every(isPlain) &&
      sides[other] === sides[person] &&
      (mayHaveTwoRows || all[other].written) &&
      !dates.some((date) => date === other || tally.areToldApart(person, other, date)),
  );
}

/** Until it is answered a name is nobody's, which gives nobody a contact. So it can wait, unless no pick is a guest. */
function askAboutNames(unknown: readonly UnknownName[], context: EventContext): void {
  const { event, people, questions } = context;
  const canWait = !event.hasOnlyLists || event.entries.find((entry) => !people.all[people.about(entry)].written) >= 0;
  const isOpen = ({ guest }: UnknownName): boolean => !questions.isAnswered(aboutName(guest));
  const strangers = unknown.filter(
    (own) =>
      isOpen(own) && own.likely.length === 0 && own.guest.written?.isHeading === false && own.guest.listed.length === 0,
  );
  const answer = askAboutColumn(strangers, canWait, context);
  for (const name of unknown) {
    const isStranger = strangers.includes(name);
    if (isStranger && answer !== 'not asked' ? answer !== ONE_BY_ONE : !name.needsAsking || !isOpen(name)) continue;
    const { guest, finding, likely, others, entries } = name;
    const names = [...new Set([...likely, ...others].map((other) => other.name))].filter((own) => !own.includes('='));
    const hasSeveralWriters = new Set(entries.map((entry) => people.from(entry))).size > 1;
    questions.ask({
      about: aboutName(guest),
      text: `${quote(guest.name)} ${finding}. Who is that?`,
      choices: [
        ...names.slice(0, MOST_CHOICES),
        ...((likely.length > 1 || guest.fits?.length) && hasSeveralWriters ? [ONE_BY_ONE] : []),
        SOMEONE_ELSE,
      ],
      likely: likely.filter((other) => names.includes(other.name)).length,
      examples: guest.contact ? [`${guest.name}: ${guest.contact}`] : [],
      place: placeOfGuest(guest),
      cells:
        entries.length > 0
          ? entries.slice(0, MOST_EXAMPLES).map((entry) => event.placeOfEntry(entry))
          : [placeOfGuest(guest)],
      canWait,
    });
  }
}

function aboutName({ name, key, fits = [] }: Guest): string {
  const isShared = fits.some((guest) => spellingsOf(guest).some((own) => own.key === key));
  return (isShared ? ABOUT_NAMESAKES : ABOUT_A_NAME) + name;
}

/** Where most picks find nobody, the cause is one: a file is missing, or the picks use something that no column has. */
function askAboutColumn(
  strangers: readonly UnknownName[],
  canWait: boolean,
  { event, tally, questions }: EventContext,
): string | undefined {
  const lost = strangers.flatMap(({ entries }) => entries);
  const isNeeded = !canWait || strangers.filter(({ needsAsking }) => needsAsking).length >= FEW_NAMES;
  if (!isNeeded || lost.length <= tally.answers / 2) return 'not asked';
  const { table, column } = strangers[0].guest.written?.source ?? event.sourceOf(lost[0]);
  const { header = '' } = table.columns.find(({ index }) => index === column) ?? {};
  const examples = strangers.slice(0, MOST_EXAMPLES).map(({ guest }) => quote(guest.name));
  return questions.ask({
    about: `names under ${shortTextOf(header)}`.trim(),
    text: `Most of those named under ${inFull(header)}, such as ${listed(examples)}, aren't guests who answered. If another file has their answers or their badges, add it. If not, who are they?`,
    choices: [ONE_BY_ONE, 'guests who never answered'],
    place: placeOfGuest(strangers[0].guest),
    cells: lost.slice(0, MOST_EXAMPLES).map((entry) => event.placeOfEntry(entry)),
    canWait,
  });
}
