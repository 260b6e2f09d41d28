import { distance } from 'fastest-levenshtein';
import { nameKey } from '../../common/names.ts';
import { quote } from '../../common/wording.ts';
import { useOption } from '../../matching/advice.ts';
import { BLANK } from '../../matching/model.ts';
import { ABOUT_A_NAME, SOMEONE_ELSE } from '../../matching/questions.ts';
import type { EventAnswers } from '../answers/event-answers.ts';
import type { EventContext } from '../events/consent.ts';
import type { Groups } from '../events/groups.ts';
import type { ReadOptions } from '../options.ts';
import type { Questions } from '../questions.ts';
import type { People, Person } from './guest-table.ts';

export const MOST_DOUBTS = 100;
const MOST_CHOICES = 12;

/** A name that is only rated, or only rates: a guest who left early or came late, or more often a misspelling. */
export interface Oddity {
  readonly person: Person;
  readonly finding: string;
  /** The guest whose name looks most like it. */
  readonly twin?: Person;
  /** Whose name it could be, the likeliest first. A nickname needn't look like the name. */
  readonly others: readonly Person[];
}

const [UNRATED, SILENT] = ['is rated by nobody', 'is there to be rated, but never rates anyone'];

/** The spellings that the organiser has joined by answering. */
export function spellingsIn(means: NonNullable<ReadOptions['means']>, questions: Questions): [string, string][] {
  const joined = means.filter(
    ([about, name]) =>
      about.startsWith(ABOUT_A_NAME) && !questions.says(about, SOMEONE_ELSE) && questions.says(about, name),
  );
  return joined.map(([about, name]) => {
    const spelling = about.slice(ABOUT_A_NAME.length);
    questions.ask({ about, text: `Who is ${quote(spelling)}?`, choices: [name, SOMEONE_ELSE] });
    return [spelling, name];
  });
}

export function odditiesIn(event: EventAnswers, people: People, groups: Groups): Oddity[] {
  const { all } = people;
  const { listsOnly } = event;
  const { mentions, silent, unrated } = rollCall(event, people);
  if (silent.length + unrated.length === 0) return [];

  const dates = datesOf(event, people, [...silent, ...unrated].slice(0, MOST_DOUBTS));
  const couldBe = (odd: number, other: number): boolean => {
    const own = dates.get(odd);
    if (!own || odd === other || own.has(other) || all[odd].hasNamesake || all[other].hasNamesake) return false;
    return groups === 'pool' || listsOnly || groups[odd] === groups[other] || own.size === 0;
  };
  const twinOf = (odd: number, among: Iterable<number>): number | undefined => {
    const gapTo = (other: number): number => gapBetween(all[odd], all[other]);
    return [...among].filter((other) => couldBe(odd, other) && gapTo(other) < 1).sort((a, b) => gapTo(a) - gapTo(b))[0];
  };

  const oddities: Oddity[] = [];
  const explained = new Set<number | undefined>();
  const note = (odd: number, twin: number | undefined): void => {
    if (explained.has(odd)) return;
    const person = all[odd];
    // In a list it is the name that was picked which may be a nickname, and on a form the guest's own.
    const open = listsOnly ? (person.answered ? [] : unrated) : mentions[odd] === 0 ? silent : [];
    const others = [...new Set([twin ?? [], open.filter((other) => couldBe(odd, other))].flat())];
    const finding = person.answered ? UNRATED : SILENT;
    oddities.push({
      person,
      finding,
      twin: twin === undefined ? twin : all[twin],
      others: others.map((other) => all[other]),
    });
    if (twin !== undefined) explained.add(odd).add(twin);
  };
  const hasHeadings = [...event.plans].some(({ layout }) => layout === 'grid');
  for (const person of unrated) {
    const twin = twinOf(person, silent);
    // The odd cell is the one that was typed once: a guest's own name on a form, rather than the form's heading.
    if (twin !== undefined && (listsOnly || (mentions[twin] === 1 && !hasHeadings))) note(twin, person);
    else note(person, twin ?? twinOf(person, all.keys()));
  }
  for (const person of silent) note(person, twinOf(person, all.keys()));
  return oddities;
}

export function warnOfOddities(
  oddities: readonly Oddity[],
  { listsOnly, sources }: EventAnswers,
  prefix: string,
): void {
  for (const { person, finding, twin } of oddities) {
    const opening = `${prefix}${quote(person.name)} ${finding}.`;
    if (twin) {
      const advice = useOption('same', `${person.name}=${twin.name}`);
      sources.findings.warn(`${opening} The closest known name is ${quote(twin.name)}.${advice}`, person.place());
    } else if (!listsOnly || !person.answered) {
      const hint = person.hasNamesake ? ' The other group has that name too: check the groups.' : '';
      sources.findings.warn(opening + hint, person.place(), finding);
    }
  }
}

/** Until it is answered the two stay apart, which gives nobody a contact. So it can wait, unless no pick is a guest. */
export function askAboutNames(oddities: readonly Oddity[], { event, people, questions }: EventContext): void {
  const isPicked = (entry: number): boolean => people.all[people.about(entry)].answered;
  const canWait = !event.listsOnly || event.entries.find(isPicked) >= 0;
  for (const { person, finding, others } of oddities.filter((own) => own.others.length > 0)) {
    const names = others.map(({ name }) => name).filter((name) => !name.includes('='));
    questions.ask({
      about: ABOUT_A_NAME + person.name,
      text: `${quote(person.name)} ${finding}. Who is that?`,
      choices: [...names.slice(0, MOST_CHOICES), SOMEONE_ELSE],
      examples: person.contact ? [`${person.name}: ${person.contact}`] : [],
      place: person.place(),
      canWait,
    });
  }
}

/** How often each person is named, who never answered, and who answered but was never rated. */
function rollCall(
  { entries, decided }: EventAnswers,
  people: People,
): Record<'mentions' | 'silent' | 'unrated', number[]> {
  const { all } = people;
  const mentions = all.map(() => 0);
  const isRated = all.map(() => false);
  for (let entry = 0; entry < entries.length; entry++) {
    mentions[people.about(entry)]++;
    // In a form of ticks, a guest whom nobody ticked still has a column.
    if (decided || entries.value(entry) !== BLANK) isRated[people.about(entry)] = true;
  }
  const silent = [...all.keys()].filter((person) => !all[person].answered);
  return { mentions, silent, unrated: [...all.keys()].filter((person) => all[person].answered && !isRated[person]) };
}

/** Whom each of these people answered about, or was answered about by. */
function datesOf({ entries }: EventAnswers, people: People, chosen: readonly number[]): Map<number, Set<number>> {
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
