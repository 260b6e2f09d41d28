import { type Column, holdsAnswers, includesANo, type Table } from '../survey/table.ts';
import type { Chosen } from './chosen.ts';
import { areBothSides, askedOfBoth, isAnswerOf } from './couples.ts';
import type { Candidate } from './names.ts';
import type { People } from './pairs.ts';
import { asksForDecision, withoutCounter } from './phrases.ts';
import type { Shape, Slot } from './plan.ts';
import { chooseQuestions, type Question } from './questions.ts';
import { followsName } from './roles.ts';

/** A table with the person rated in a cell and the answers beside it: one date on a row, or several. */
export function datesShape(table: Table, people: People, chosen: Chosen): Shape | undefined {
  const { rater } = people;
  const taken = new Set([rater, ...people.rated].flatMap(({ columns }) => columns));
  const rest = table.columns.filter((column) => !taken.has(column));
  const free = rest.filter((column) => mayHoldAnswers(table, column, rater, chosen));
  const { rated, questions } = datesAndQuestions(table, people, free, chosen);
  const isMutual = rated.length === 1 && areBothSides(questions, rater, rated[0]);
  if (!people.confirmed && !isMutual && questions.length !== 1) return undefined;

  const asked = isMutual ? askedOfBoth(questions, rater, rated[0]) : questions;
  const remarks = rest.filter((column) => !free.includes(column) && isFreeText(column, chosen));
  const { gives, notes } = chooseQuestions(table, asked, chosen, remarks.map(asQuestion));
  const slots = [...gives].flatMap(([{ title, columns }, role]) =>
    columns.map(
      (column, at): Slot => ({
        column,
        about: { names: rated[isMutual ? 0 : at].columns },
        gives: role,
        question: title,
        reversed: isMutual && isAnswerOf(rated[0], rater, columns, at),
      }),
    ),
  );
  if (slots.length === 0) return undefined;
  const layout = isMutual ? 'couples' : rated.length > 1 ? 'dates' : 'rows';
  return { table, layout, rater: rater.columns, slots, notes, unconfirmed: !people.confirmed && !isMutual };
}

function mayHoldAnswers(table: Table, column: Column, rater: Candidate, chosen: Chosen): boolean {
  if (column === chosen.column('rating') || column === chosen.column('decision')) return true;
  if (chosen.isTaken(column) || column.holds === 'times') return column.headerKinds.has('rating');
  const { headerKinds, header } = column;
  if (headerKinds.has('rating') || asksForDecision(header)) return !headerKinds.has('seeks') || holdsAnswers(column);
  if (headerKinds.size > 0) return decidesDespiteHeader(table, column, rater);
  return holdsAnswers(column) || column.holds === 'nothing';
}

/** Yeses and noes under "Contact?" or "Partner" are no contacts or partners. */
function decidesDespiteHeader(table: Table, column: Column, rater: Candidate): boolean {
  const { holds, counts, headerKinds } = column;
  // Groups, rounds and events may be called X and Y.
  const isLabel = headerKinds.has('group') || headerKinds.has('round') || headerKinds.has('event');
  if (holds !== 'decisions' || counts.contact > 0 || isLabel) return false;
  // A detail such as "Status" is about the guest, unless it says no to only some of their dates.
  return !headerKinds.has('detail') || (includesANo(counts) && followsName(table, column, rater.columns) === 'no');
}

function isFreeText(column: Column, chosen: Chosen): boolean {
  return column.holds === 'text' && column.headerKinds.size === 0 && !chosen.isTaken(column);
}

function asQuestion(column: Column): Question {
  return { title: column.header, columns: [column] };
}

/** Gives each column of names its answers. Names with none, such as a column of favourites, are not dates. */
function datesAndQuestions(
  table: Table,
  { rater, rated }: People,
  free: readonly Column[],
  chosen: Chosen,
): { rated: readonly Candidate[]; questions: Question[] } {
  const stems = rated.map(({ column }) => withoutCounter(column.header));
  const family = rated.filter((_, at) => stems.indexOf(stems[at]) !== stems.lastIndexOf(stems[at]));
  const dates = family.length > 1 ? family : rated;
  const repeated = dates.length > 1 ? repeatedQuestions(dates, free) : [];
  if (repeated.length > 0) return { rated: dates, questions: repeated };
  if (family.length > 1) return { rated: [], questions: [] };

  const date = rated.find(({ column }) => column.headerKinds.has('rated')) ?? rated[0];
  const isAboutTheDate = (column: Column): boolean =>
    column === chosen.column('rating') ||
    column === chosen.column('decision') ||
    isAnswerAbout(table, column, rater, date);
  const answers = free.filter((column) => column.holds !== 'nothing' || column.header !== '');
  const aboutDates = answers.filter(isAboutTheDate);
  const hasRating = aboutDates.some(({ holds }) => holds === 'numbers');
  const kept = aboutDates.some(holdsAnswers)
    ? answers.filter((column) => aboutDates.includes(column) || (!hasRating && column.headerKinds.has('rating')))
    : answers;
  return { rated: [date], questions: kept.map(asQuestion) };
}

/** The questions that are asked once for each date: told by their headers, or else by their place after the name. */
function repeatedQuestions(dates: readonly Candidate[], free: readonly Column[]): Question[] {
  const families = new Map<string, Column[]>();
  for (const column of free) {
    const title = withoutCounter(column.header);
    families.set(title, [...(families.get(title) ?? []), column]);
  }
  // Later dates may be empty throughout, so that their names aren't among `dates`.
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
