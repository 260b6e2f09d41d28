import { nameKey } from '../../common/names.ts';
import { quote } from '../../common/wording.ts';
import { groupBy, shareOf } from '../collections.ts';
import type { Cell } from '../containers/cell.ts';
import { Candidate, firstNameOf, type Names } from '../guests/name-columns.ts';
import { type Column, countsOf, holdsAnswers, placeOfHeader, type Table } from '../tables/table.ts';
import { isSummary } from '../vocabulary/header-kinds.ts';
import { asksForRemarks, asksSomethingElse, couldBeAName } from '../vocabulary/phrases.ts';
import { wordsOf } from '../vocabulary/words.ts';
import { answerKindsOf } from './answer-kinds.ts';
import type { ColumnOption } from './column-option.ts';
import { type Heading, readHeadings } from './headings.ts';
import type { Note, Shape, Slot, Topic } from './plan.ts';
import { isTotalColumn, withoutTotalColumns, withoutTotalRow } from './totals.ts';

/** A table's headings that name people, and how many of those people are known from the file's rows. */
export interface Top {
  readonly headings: readonly Heading[];
  readonly known: number;
}

/** Reads a table's headings as people, given the names or the badges that the file's rows hold. */
export function topOf(table: Table, known: ReadonlySet<string>): Top {
  const isKnown = (key: string): boolean => known.has(key);
  const columns = table.columns.filter(
    ({ header, holds }) => header !== '' && holds !== 'contacts' && holds !== 'times',
  );
  const all = withoutTotalColumns(table, readHeadings(columns, isKnown));
  const isGuest = ({ name }: Heading): boolean => isKnown(nameKey(name));
  const guests = all.filter((heading) => isGuest(heading) && !isOwnColumn(table, heading));
  const questions = new Set((guests.length > 0 ? guests : all).map(({ question }) => question));
  if (guests.length === 0 && questions.size > 1) questions.delete('');
  const headings = all.filter((heading) => {
    if (!questions.has(heading.question) || isOwnColumn(table, heading)) return false;
    return heading.question !== '' || isGuest(heading) || mayBeSilentGuest(table, heading.column, guests);
  });
  return { headings, known: guests.length };
}

/** A column for each person rated, as in a chart or a form. `rated` holds the names across every table's top. */
export function gridShape(
  table: Table,
  { headings, known }: Top,
  names: Names,
  rated: ReadonlySet<string>,
  chosen: ColumnOption,
): Shape | undefined {
  const free = headings.filter(({ column }) => !chosen.isTaken(column, 'rating', 'decision'));
  const asked = groupBy(free, ({ question }) => question);
  const topics = [...asked].map(([title, own]): Topic => ({ title, columns: own.map(({ column }) => column) }));
  const kinds = answerKindsOf(table, topics, chosen);
  const hasAnswers = [...kinds.values()].some((kind) => kind !== 'remark');
  // The only topic is read whatever it holds, so that a refusal can point at the cells.
  if (!hasAnswers && known > 0 && topics.length > 0) kinds.set(topics[0], 'rating');
  else if (!hasAnswers) return undefined;
  const all = [...kinds].flatMap(([topic, gives]) =>
    (asked.get(topic.title) ?? []).map(
      ({ column, name }): Slot => ({ column, about: { heading: table.sheet.cellFor(name) }, gives, topic }),
    ),
  );
  const slots = all.filter(({ gives }) => gives !== 'remark');

  const taken = new Set(headings.map(({ column }) => column));
  const rater = raterOf(table, names, taken, rated, chosen);
  if (!rater) {
    const message =
      table.rows.length === 0
        ? 'The form has a header, but no responses below it.'
        : "No column holds its rater's name.";
    const note: Note = { message, place: table.rows.length === 0 ? {} : placeOfHeader(table), refuses: true };
    const isForm = slots.length > 1 && slots[0].topic.title !== '';
    return isForm || known > 1
      ? { table, layout: 'grid', rater: [], slots, notes: [note], unconfirmed: true }
      : undefined;
  }
  const others = table.columns.filter((column) => !taken.has(column) && !rater.columns.includes(column));
  const last = slots[slots.length - 1].column.index;
  const strays = others.filter(
    (column) =>
      (column.holds === 'numbers' || (column.header === '' && holdsAnswers(column))) &&
      column.index > slots[0].column.index - 1,
  );
  return {
    table: withoutTotalRow(withoutRemarks(table, rater, slots, rated), rater, slots, rated),
    layout: 'grid',
    rater: rater.columns,
    slots: all,
    notes: strays.flatMap((column) => noteOnStray(table, column, slots, column.index <= last + 1)),
    unconfirmed: known === 0,
  };
}

/** Whether the column holds the raters, under a heading that happens to be a name, as a chart's corner may. */
function isOwnColumn(table: Table, { column, question }: Heading): boolean {
  return question === '' && column === table.columns[0] && column.holds === 'text';
}

/** Whether a heading that no row names can still be a guest's: someone who was rated, and never answered. */
function mayBeSilentGuest(table: Table, column: Column, guests: readonly Heading[]): boolean {
  const { header, headerKinds, holds, counts } = column;
  const hasOtherRole = [...headerKinds.keys()].some(
    (kind) => kind !== 'rating' && !(kind === 'rated' && holdsAnswers(column)),
  );
  const isWorded = holds === 'text' && shareOf(guests, (guest) => guest.column.holds === 'text') < 0.25;
  if (
    isWorded ||
    hasOtherRole ||
    asksSomethingElse(header) ||
    wordsOf(header).has('sharing', 'against') ||
    asksForRemarks(header) ||
    isSummary(header) ||
    !couldBeAName(header)
  )
    return false;
  if (column === table.columns[0] && holds !== 'nothing') return false;
  const guestColumns = guests.map((guest) => guest.column);
  // In a form for two groups, at most half of the guests' cells are filled. A question is answered by all.
  const isForm = table.columns[0].header !== '' && shareFilled(table, guestColumns) <= 0.5;
  const isAskedOfAll = isForm && shareFilled(table, [column]) === 1;
  const isOffScale = counts.least > 10 && countsOf(guestColumns).aboveTen === 0;
  const isQuizScore = headerKinds.has('rating') && counts.greatest === 0;
  return !isAskedOfAll && !isOffScale && !isQuizScore && !isTotalColumn(table, column, guestColumns);
}

function shareFilled({ rows }: Table, columns: readonly Column[]): number {
  const { number, decision, text } = countsOf(columns);
  return (number + decision + text) / (rows.length * columns.length);
}

/** The column whose names are rated in turn. Failing that, the one that its header or its place suggests. */
function raterOf(
  table: Table,
  names: Names,
  taken: ReadonlySet<Column>,
  rated: ReadonlySet<string>,
  chosen: ColumnOption,
): Candidate | undefined {
  const named = chosen.column('rater');
  const single = names.in(table).filter(({ columns }) => !columns.some((column) => taken.has(column)));
  if (named) return single.find(({ column }) => column === named) ?? new Candidate(table, [named]);
  const candidates = [...single, ...adjacentPairs(table, single)];
  const weightOf = (candidate: Candidate): number => {
    const { column, keys } = candidate;
    const ratedInTurn = [...keys].filter((key) => rated.has(key)).length / table.rows.length;
    const isOwnName = column.headerKinds.has('rater') || column.headerKinds.has('firstName');
    const isFormId = column.holds === 'numbers' && /^(response |submission )?id$/i.test(column.header);
    const isPlausible =
      isOwnName || column.holds === 'text' || column.headerKinds.has('badge') || column === table.columns[0];
    if (!isPlausible && ratedInTurn < 0.5) return 0;
    // A column of favourites holds the same names, but repeats some and comes later.
    return (isFormId ? 0.5 : 1) * ratedInTurn + (isOwnName ? 0.3 : 0) + (column.holds === 'text' ? 0.02 : 0.01);
  };
  const [best] = candidates
    .map((candidate) => ({ candidate, weight: weightOf(candidate) }))
    .sort((a, b) => b.weight - a.weight);
  return best?.weight > 0 ? best.candidate : undefined;
}

/** First and last names, under headers in any language. */
function adjacentPairs(table: Table, candidates: readonly Candidate[]): Candidate[] {
  const texts = candidates.filter(({ columns }) => columns.length === 1 && columns[0].holds === 'text').slice(0, 6);
  const pairs = texts.slice(1).map((second, place) => [texts[place].column, second.column]);
  return pairs.flatMap((pair) => [new Candidate(table, pair), new Candidate(table, pair.toReversed())]);
}

/** In a chart, a row with no answers beside a name that nobody rates is a title or a remark. */
function withoutRemarks(table: Table, rater: Candidate, slots: readonly Slot[], rated: ReadonlySet<string>): Table {
  if (slots[0].topic.title !== '') return table;
  const hasAnswers = (row: number): boolean => slots.some(({ column }) => !table.sheet.cell(row, column.index).isEmpty);
  const isRated = ({ key, text }: Cell): boolean => rated.has(key) || rated.has(nameKey(firstNameOf(text)));
  return { ...table, rows: table.rows.filter((row) => isRated(rater.at(row)) || hasAnswers(row)) };
}

function noteOnStray(table: Table, column: Column, slots: readonly Slot[], isAmongAnswers: boolean): Note[] {
  const answers = slots.map((slot) => slot.column);
  if (isSummary(column.header) || isTotalColumn(table, column, answers)) return [];
  if (column.header !== '') {
    // Noughts and ones are looked at as consent.
    if (column.counts.greatest === 1) return [];
    return [
      {
        message: `${quote(column.header)} isn't a guest's name, so its column was left out.`,
        place: placeOfHeader(table, column),
      },
    ];
  }
  const row = table.rows.find((own) => table.sheet.cell(own, column.index).isAnswer) ?? table.rows[0];
  const place = table.sheet.placeOfRow(row, column.index);
  const message = 'Found a rating with no name above it.';
  return [isAmongAnswers ? { message, place, refuses: true } : { message: `${message} It was left out.`, place }];
}
