import { groupBy } from '../collections.ts';
import { holdsHandles } from '../guests/contacts.ts';
import type { Candidate } from '../guests/name-columns.ts';
import { indexOfNames } from '../guests/name-index.ts';
import { type Column, distinctIn, holdsAnswers, includesANo, sampleOf, type Table } from '../tables/table.ts';
import { asksForDecision, headsAList, withoutCounter } from '../vocabulary/phrases.ts';
import { wordsOf } from '../vocabulary/words.ts';
import { answerKindsOf, MOST_WORDS } from './answer-kinds.ts';
import type { ColumnOption } from './column-option.ts';
import { namesUnder } from './lists.ts';
import { comingBack, type PeopleColumns } from './people-columns.ts';
import type { Gives, Shape, Slot, Topic } from './plan.ts';
import { followsName } from './roles.ts';

/** A table with the person rated in a cell and the answers beside it: one date on a row, or several. */
export function datesShape(table: Table, people: PeopleColumns, chosen: ColumnOption): Shape | undefined {
  const { rater } = people;
  const taken = new Set([rater, ...people.rated].flatMap(({ columns }) => columns));
  const free = table.columns.filter((column) => !taken.has(column) && mayHoldAnswers(table, column, rater, chosen));
  const { rated, topics } = datesAndTopics(table, people, free, chosen);
  if (rated.length === 1 && !chosen.column('rated') && isAList(rated[0], rater)) return undefined;
  const own = answerKindsOf(table, topics, chosen);
  const answers = [...own].filter(([topic, kind]) => isAnswer(topic, kind, rated.length > 1 || !rater.isUnique));
  const isMutual =
    rated.length === 1 &&
    areBothSides(
      answers.map(([topic]) => topic),
      rater,
      rated[0],
    );
  if (answers.length === 0 || !(people.confirmed || isMutual)) return undefined;

  const kinds = isMutual ? answerKindsOf(table, askedOfBoth(topics, rater, rated[0]), chosen) : own;
  const slots = [...kinds].flatMap(([topic, gives]) =>
    topic.columns.map(
      (column, at): Slot => ({
        column,
        about: { names: rated[isMutual ? 0 : at].columns },
        gives,
        topic,
        reversed: isMutual && isAnswerOf(rated[0], rater, topic.columns, at),
      }),
    ),
  );
  const layout = isMutual ? 'couples' : rated.length > 1 ? 'dates' : 'rows';
  return { table, layout, rater: rater.columns, slots, notes: [] };
}

/** Unknown words make a table one of dates only if guests have several dates in it, or the heading asks for them. */
function isAnswer({ title, columns }: Topic, kind: Gives, hasSeveralDates: boolean): boolean {
  return (
    kind !== 'remark' && (kind === 'rating' || columns[0].holds !== 'text' || hasSeveralDates || asksForDecision(title))
  );
}

/** A column of picks can pass for one of dates, where most guests picked one person. */
function isAList({ table, column }: Candidate, rater: Candidate): boolean {
  if (column.holds !== 'text' || column.headerKinds.has('rated') || !rater.isUnique) return false;
  const hasRowForEachGuest = rater.names.length === table.rows.length && table.rows.length > 2;
  return (hasRowForEachGuest && headsAList(column.header)) || namesBeside(rater, column).several;
}

function mayHoldAnswers(table: Table, column: Column, rater: Candidate, chosen: ColumnOption): boolean {
  if (column === chosen.column('rating') || column === chosen.column('decision')) return true;
  if (column.holds === 'text' && listsGuests(column, rater)) return false;
  if (chosen.isTaken(column) || column.holds === 'times') return column.headerKinds.has('rating');
  const { headerKinds, header } = column;
  if (headerKinds.has('rating') || asksForDecision(header)) return !headerKinds.has('seeks') || holdsAnswers(column);
  if (headerKinds.size > 0) return decidesDespiteHeader(table, column, rater);
  return column.holds !== 'contacts' && !holdsHandles(table, column);
}

function listsGuests(column: Column, rater: Candidate): boolean {
  const { known, all } = namesBeside(rater, column);
  return known > all / 3;
}

function namesBeside({ table, columns, names }: Candidate, column: Column): ReturnType<typeof namesUnder> {
  return namesUnder({ table: sampleOf(table, 200), rater: columns }, [column], indexOfNames(names));
}

/** Yeses and noes under "Contact?" or "Partner" are no contacts or partners, and nor are a few words that recur. */
function decidesDespiteHeader(table: Table, column: Column, rater: Candidate): boolean {
  const { holds, counts, headerKinds } = column;
  // Groups, rounds and events may be called X and Y.
  const isLabel = headerKinds.has('group') || headerKinds.has('round') || headerKinds.has('event');
  if (counts.contact > 0 || isLabel) return false;
  const isCoded = holds === 'numbers' && counts.greatest <= 2 && !headerKinds.has('detail');
  if (isCoded || (holds === 'text' && !wordsOf(column.header).has('seating')))
    return (
      distinctIn(table, [column], MOST_WORDS).length <= (counts.text + counts.number + counts.decision) / 2 &&
      followsName(table, column, rater.columns) === 'no'
    );
  if (holds !== 'decisions') return false;
  // A detail such as "Status" is about the guest, unless it says no to only some of their dates.
  return !headerKinds.has('detail') || (includesANo(counts) && followsName(table, column, rater.columns) === 'no');
}

function asTopic(column: Column): Topic {
  return { title: column.header, columns: [column] };
}

/** Gives each column of names its answers. Names with none, such as a column of favourites, are not dates. */
function datesAndTopics(
  table: Table,
  { rater, rated }: PeopleColumns,
  free: readonly Column[],
  chosen: ColumnOption,
): { rated: readonly Candidate[]; topics: Topic[] } {
  const stems = rated.map(({ column }) => withoutCounter(column.header));
  const family = rated.filter((_, at) => stems.indexOf(stems[at]) !== stems.lastIndexOf(stems[at]));
  const dates = family.length > 1 ? family : rated;
  const repeated = dates.length > 1 ? repeatedTopics(dates, free) : [];
  if (repeated.length > 0) return { rated: dates, topics: repeated };
  if (family.length > 1) return { rated: [], topics: [] };

  const date = rated.find(({ column }) => column.headerKinds.has('rated')) ?? rated[0];
  const isAnswerToIt = (column: Column): boolean =>
    column === chosen.column('rating') ||
    column === chosen.column('decision') ||
    isAnswerAbout(table, column, rater, date);
  const answers = free.filter((column) => column.holds !== 'nothing' || column.header !== '');
  const aboutDates = answers.filter(isAnswerToIt);
  const hasRating = aboutDates.some(({ holds }) => holds === 'numbers');
  const kept = aboutDates.some(holdsAnswers)
    ? answers.filter((column) => aboutDates.includes(column) || (!hasRating && column.headerKinds.has('rating')))
    : answers.filter((column) => aboutDates.includes(column) || column.holds !== 'text');
  return { rated: [date], topics: kept.map(asTopic) };
}

/** The questions that are asked once for each date: told by their headers, or else by their place after the name. */
function repeatedTopics(dates: readonly Candidate[], unused: readonly Column[]): Topic[] {
  // Later dates may be empty throughout, so that their names aren't among `dates`.
  const isSpareDate = ({ header, holds }: Column): boolean =>
    holds === 'nothing' && withoutCounter(header) === withoutCounter(dates[0].column.header);
  const free = unused.filter((column) => !isSpareDate(column));
  const families = groupBy(free, ({ header }) => withoutCounter(header));
  const byHeader = [...families].filter(([title, columns]) => title !== '' && columns.length >= dates.length);
  if (byHeader.length > 0) return byHeader.map(([title, columns]) => ({ title, columns: besideDates(dates, columns) }));
  return [1, 2].flatMap((offset) => {
    const columns = dates.flatMap(
      (date) => free.find(({ index }) => index === (date.columns.at(-1)?.index ?? 0) + offset) ?? [],
    );
    return columns.length === dates.length ? [{ title: columns[0].header, columns }] : [];
  });
}

/** Pairs "Rating3" with "Partner3" where the numbers allow, and otherwise in order. */
function besideDates(dates: readonly Candidate[], columns: readonly Column[]): Column[] {
  const numbersIn = ({ header }: Column): string => header.replace(/\D/g, '');
  const matched = dates.flatMap((date) => columns.find((column) => numbersIn(column) === numbersIn(date.column)) ?? []);
  return new Set(matched).size === dates.length ? matched : columns.slice(0, dates.length);
}

/** An age follows the name, and an id counts up. An answer does neither, or its header says what it is. */
function isAnswerAbout(table: Table, column: Column, rater: Candidate, rated: Candidate): boolean {
  const { header, headerKinds, counts, holds } = column;
  if (headerKinds.get('rating') === 0 || asksForDecision(header) || holds === 'decisions') return true;
  if (holds === 'text') {
    const isFull = counts.text + counts.decision + counts.nothing === table.rows.length;
    return !isFull || [rater, rated].every(({ columns }) => followsName(table, column, columns) !== 'always');
  }
  const counted = counts.greatest - counts.least + 1;
  const isId =
    table.rows.length > 10 &&
    counts.number === table.rows.length &&
    counted === table.rows.length &&
    !headerKinds.has('rating');
  if (isId || (counts.number > 0 && counts.least > 100) || followsName(table, column, rater.columns) === 'always')
    return false;
  return followsName(table, column, rated.columns) !== 'always';
}

/** Whether each row has both people's answers: nothing comes back on another row, and the questions come in twos. */
function areBothSides(topics: readonly Topic[], rater: Candidate, rated: Candidate): boolean {
  return inTwos(topics, rater, rated).length > 0 && comingBack(rater, [rated]) < 0.1;
}

/** A yes, a no or a remark for the couple counts for each of them. */
function askedOfBoth(topics: readonly Topic[], ...people: Candidate[]): Topic[] {
  const twos = inTwos(topics, ...people);
  const isPaired = (column: Column): boolean => twos.some(({ columns }) => columns.includes(column));
  const shared = topics.filter(({ columns: [column] }) => column.holds !== 'numbers' && !isPaired(column));
  return [...twos, ...shared.map(({ title, columns: [column] }) => ({ title, columns: [column, column] }))];
}

function inTwos(topics: readonly Topic[], ...people: Candidate[]): Topic[] {
  const sides = people.flatMap(({ column }) => partsOf(column.header));
  const columns = topics
    .map((topic) => topic.columns[0])
    .filter((column) => holdsAnswers(column) || column.holds === 'text');
  const twos: Topic[] = [];
  for (let first = columns.shift(); first; first = columns.shift()) {
    const own = first;
    const at = columns.findIndex(
      (other) =>
        other.holds === own.holds && (areParallel(own.header, other.header, sides) || areHisAndHers(own, other)),
    );
    if (at >= 0) twos.push({ title: own.header, columns: [own, ...columns.splice(at, 1)] });
  }
  return twos;
}

/** "His rating" and "Her rating" differ only in whose they are. "Rating for looks" and "Rating for chat" don't. */
function areParallel(a: string, b: string, sides: readonly string[]): boolean {
  const [own, other] = [a, b].map(partsOf);
  const differing = [...own.filter((word) => !other.includes(word)), ...other.filter((word) => !own.includes(word))];
  return differing.every((word) => /^\d+$/.test(word) || wordsOf(word).are('side') || sides.includes(word));
}

/** "She wants to" and "He would like" are worded differently, but each is one side's decision. */
function areHisAndHers(a: Column, b: Column): boolean {
  const [his, hers] = [/^(he|his)\b/i, /^(she|her)\b/i];
  return a.holds === 'decisions' && [his, hers].every((side) => side.test(a.header) || side.test(b.header));
}

function partsOf(header: string): string[] {
  return header.toLowerCase().match(/\p{L}+|\d+/gu) ?? [];
}

/** The second of two columns is the second person's, unless the first's header opens with that person's. */
function isAnswerOf(second: Candidate, first: Candidate, columns: readonly Column[], at: number): boolean {
  const opensWith = ({ column }: Candidate): boolean =>
    column.header !== '' && columns[0].header.toLowerCase().startsWith(column.header.toLowerCase());
  return (at === 1) !== (opensWith(second) && !opensWith(first));
}
