import { distance } from 'fastest-levenshtein';
import { nameKey } from '../../common/names.ts';
import { quote } from '../../common/wording.ts';
import { useOption } from '../../matching/advice.ts';
import { BLANK } from '../../matching/model.ts';
import { ABOUT_A_NAME, SOMEONE_ELSE } from '../../matching/questions.ts';
import type { Doubt } from '../../matching/reading.ts';
import type { Inquiry } from '../meaning/inquiry.ts';
import type { ReadOptions } from '../options.ts';
import type { EventLedger } from './event-ledger.ts';
import type { Groups } from './groups.ts';
import type { People, Person } from './people.ts';

const MOST_DOUBTS = 100;
const MOST_CHOICES = 12;

/** A name that may be another guest's, with whose, the likeliest first. */
interface Suspect {
  readonly person: Person;
  readonly finding: string;
  readonly others: readonly Person[];
  /** Until it is answered the two stay apart, which gives nobody a contact. It is urgent if nobody can be matched. */
  readonly canWait: boolean;
}

/** The spellings that the organiser has joined by answering. */
export function spellingsIn(means: NonNullable<ReadOptions['means']>, inquiry: Inquiry): [string, string][] {
  const joined = means.filter(
    ([about, name]) =>
      about.startsWith(ABOUT_A_NAME) && !inquiry.says(about, SOMEONE_ELSE) && inquiry.says(about, name),
  );
  return joined.map(([about, name]) => {
    const spelling = about.slice(ABOUT_A_NAME.length);
    inquiry.ask({ about, text: `Who is ${quote(spelling)}?`, choices: [name, SOMEONE_ELSE] });
    return [spelling, name];
  });
}

export function askAboutNames(suspects: readonly Suspect[], inquiry: Inquiry): void {
  for (const { person, finding, others, canWait } of suspects) {
    const names = others.map(({ name }) => name).filter((name) => !name.includes('='));
    inquiry.ask({
      about: ABOUT_A_NAME + person.name,
      text: `${quote(person.name)} ${finding}. Who is that?`,
      choices: [...names.slice(0, MOST_CHOICES), SOMEONE_ELSE],
      examples: person.contact ? [`${person.name}: ${person.contact}`] : [],
      place: person.place(),
      canWait,
    });
  }
}

/**
 * A name that is only rated, or only rates, is a guest who left early or came late, or more often a misspelling. Warns
 * of each, adds those that have a likely twin to `doubts`, and returns those that are worth asking about.
 */
export function warnOfMisspellings(
  event: EventLedger,
  people: People,
  groups: Groups,
  prefix: string,
  doubts: Doubt[],
): Suspect[] {
  const { entries, sources, listsOnly } = event;
  const hasHeadings = [...event.plans].some(({ layout }) => layout === 'grid');
  const { all } = people;
  const mentions = all.map(() => 0);
  const isRated = all.map(() => false);
  for (let entry = 0; entry < entries.length; entry++) {
    mentions[people.about(entry)]++;
    if (entries.value(entry) !== BLANK) isRated[people.about(entry)] = true;
  }
  const silent = [...all.keys()].filter((person) => !all[person].answered);
  // In a form, a guest whom nobody ticked still has a column.
  const unrated = [...all.keys()].filter(
    (person) => all[person].answered && !isRated[person] && !(event.decided && mentions[person] > 0),
  );
  if (silent.length + unrated.length === 0) return [];

  const dates = datesOf(event, people, [...silent, ...unrated].slice(0, MOST_DOUBTS));
  const couldBe = (odd: number, other: number): boolean =>
    odd !== other &&
    !dates.get(odd)?.has(other) &&
    !all[other].hasNamesake &&
    (groups === 'pool' || listsOnly || groups[odd] === groups[other] || !dates.get(odd)?.size);
  const twinOf = (odd: number, opposites: readonly number[]): number | undefined => {
    if (!dates.has(odd) || doubts.length >= MOST_DOUBTS || all[odd].hasNamesake) return undefined;
    const alike = [...all.keys()].filter((other) => couldBe(odd, other) && gapBetween(all[odd], all[other]) < 1);
    const open = opposites.filter((other) => couldBe(odd, other));
    const byLikeness = (a: number, b: number): number => gapBetween(all[odd], all[a]) - gapBetween(all[odd], all[b]);
    // A nickname needn't look like the name. But a name that was there to be rated is no nickname.
    const isOnlyOneLeft = open.length === 1 && mentions[odd] === 0 && !listsOnly;
    return (
      alike.filter((other) => open.includes(other)).sort(byLikeness)[0] ??
      alike.sort(byLikeness)[0] ??
      (isOnlyOneLeft ? open[0] : undefined)
    );
  };

  const canWait = !listsOnly || unrated.length + silent.length < all.length;
  const suspects: Suspect[] = [];
  const explained = new Set<number>();
  const warn = (odd: number, finding: string, twin: number | undefined): void => {
    if (explained.has(odd)) return;
    const { name, place, hasNamesake } = all[odd];
    const opening = `${prefix}${quote(name)} ${finding}.`;
    const isUnheardOf = dates.has(odd) && !hasNamesake && mentions[odd] === 0;
    // In a list it is the name that was picked which may be a nickname, and on a form the guest's own.
    const mayBe = listsOnly ? (all[odd].answered ? [] : unrated) : isUnheardOf ? silent : [];
    const open = mayBe.filter((other) => other !== twin && couldBe(odd, other));
    const others = [...(twin === undefined ? [] : [twin]), ...open].map((other) => all[other]);
    if (others.length > 0) suspects.push({ person: all[odd], finding, others, canWait });
    if (twin === undefined) {
      if (listsOnly && all[odd].answered) return;
      sources.findings.warn(
        hasNamesake ? `${opening} The other group has that name too: check the groups.` : opening,
        place(),
        finding,
      );
      return;
    }
    explained.add(odd).add(twin);
    doubts.push({ name, likely: all[twin].name });
    sources.findings.warn(
      `${opening} The closest known name is ${quote(all[twin].name)}.${useOption('same', `${name}=${all[twin].name}`)}`,
      place(),
    );
  };
  // The odd cell is the one that was typed once: a guest's own name on a form, rather than the form's heading.
  for (const person of unrated) {
    const twin = twinOf(person, silent);
    const isTwinOdd =
      twin !== undefined && silent.includes(twin) && (listsOnly || (mentions[twin] === 1 && !hasHeadings));
    if (isTwinOdd) warn(twin, 'is there to be rated, but never rates anyone', person);
    else warn(person, 'is rated by nobody', twin);
  }
  for (const person of silent) warn(person, 'is there to be rated, but never rates anyone', twinOf(person, []));
  return suspects;
}

/** Whom each of these people answered about, or was answered about by. */
function datesOf({ entries }: EventLedger, people: People, chosen: readonly number[]): Map<number, Set<number>> {
  const dates = new Map(chosen.map((person) => [person, new Set<number>()]));
  for (let entry = 0; entry < entries.length; entry++) {
    if (!(entries.value(entry) > 0 || entries.value(entry) < BLANK)) continue;
    dates.get(people.from(entry))?.add(people.about(entry));
    dates.get(people.about(entry))?.add(people.from(entry));
  }
  return dates;
}

/** Below 1 for names that may be one person's: a slip of a letter or two, or one a part of the other. */
function gapBetween(a: Person, b: Person): number {
  if (/\d/.test(a.key) && /\d/.test(b.key) && a.key.replace(/\D/g, '') !== b.key.replace(/\D/g, '')) return Infinity;
  if (isAddressOf(a, b) || isAddressOf(b, a)) return 0;
  const [short, long] = [a, b].sort((x, y) => x.key.length - y.key.length);
  const bare = (key: string): string => key.replace(/[\p{M}\p{P}]/gu, '');
  const isPart =
    short.key.length > 1 &&
    (long.key.startsWith(bare(short.key)) || (long.key.endsWith(short.key) && long.name.includes(' ')));
  const slips = distance(bare(a.key), bare(b.key));
  return Math.min(isPart ? 0.5 : Infinity, slips / Math.max(1.01, 0.4 * long.key.length));
}

/** Whether one's email address is the other's, or spells out the other's name, as thomas.baker@ does. */
function isAddressOf({ contact = '' }: Person, other: Person): boolean {
  if (!contact.includes('@')) return false;
  const letters = (text: string): string => nameKey(text).replace(/[^\p{L}]/gu, '');
  const mailbox = letters(contact.split('@')[0] || contact);
  const parts = other.name
    .split(' ')
    .map(letters)
    .filter(({ length }) => length > 2);
  const spellsName = !other.answered && parts.length > 0 && mailbox.includes(parts[parts.length - 1]);
  return spellsName || contact.toLowerCase() === other.contact?.toLowerCase();
}
