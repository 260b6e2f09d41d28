import { quote } from '../../common/wording.ts';
import { groupBy, shareOf, sumOf } from '../collections.ts';
import { keyColumnOf } from '../guests/identity.ts';
import { Candidate, type Names } from '../guests/name-columns.ts';
import { isAmong, type NameIndex } from '../guests/name-index.ts';
import { type Column, countsOf, holdsAnswers, placeOfHeader, type Table } from '../tables/table.ts';
import { isSummary } from '../vocabulary/header-kinds.ts';
import { asksForBadge, asksForRemarks, asksSomethingElse, couldBeAName } from '../vocabulary/phrases.ts';
import { wordsOf } from '../vocabulary/words.ts';
import { answerKindsOf } from './answer-kinds.ts';
import type { ColumnOption } from './column-option.ts';
import { type Heading, type IsKnown, readHeadings } from './headings.ts';
import type { Note, Shape, Slot, Topic } from './plan.ts';

/** With fewer sums than this, a guest's ratings could match them by chance. */
const LEAST_SUMS = 2;
const SAMPLE = 200;

/** A table's headings that name people, and how many of those people are known from the file's rows. */
export interface Top {
  readonly headings: readonly Heading[];
  readonly known: number;
}

/** Reads a table's headings as people, given the names or the badges that the file's rows hold. */
export function topOf(table: Table, isKnown: IsKnown): Top {
  const columns = table.columns.filter(
    ({ header, holds }) => header !== '' && holds !== 'contacts' && holds !== 'times',
  );
  const all = withoutTotalColumns(table, readHeadings(columns, isKnown));
  const isGuest = ({ name }: Heading): boolean => isKnown(name);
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
  rated: NameIndex<string>,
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
  const candidates = names.in(table).filter(({ columns }) => !columns.some((column) => taken.has(column)));
  const ratedInTurn = (candidate: Candidate): number => shareOfRowsIn(candidate, rated);
  const rater = keyColumnOf(table, candidates, ratedInTurn, chosen.column('rater'));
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
  const others = table.columns.filter(
    (column) => !taken.has(column) && !rater.columns.includes(column) && !asksForBadge(column.header),
  );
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
  if (column === table.columns[0] && mayBeOwnColumn(table, column)) return false;
  const guestColumns = guests.map((guest) => guest.column);
  // In a form for two groups, at most half of the guests' cells are filled. A question is answered by all.
  const isForm = table.columns.every((own) => own.header !== '') && shareFilled(table, guestColumns) <= 0.5;
  const isAskedOfAll = isForm && shareFilled(table, [column]) === 1;
  const isOffScale = counts.least > 10 && countsOf(guestColumns).aboveTen === 0;
  const isQuizScore = headerKinds.has('rating') && counts.greatest === 0;
  return !isAskedOfAll && !isOffScale && !isQuizScore && !isTotalColumn(table, column, guestColumns);
}

function shareFilled({ rows }: Table, columns: readonly Column[]): number {
  const { number, decision, text } = countsOf(columns);
  return (number + decision + text) / (rows.length * columns.length);
}

/** In a chart, a row with no answers beside a name that nobody rates is a title or a remark. */
function withoutRemarks(table: Table, rater: Candidate, slots: readonly Slot[], rated: NameIndex<string>): Table {
  if (slots[0].topic.title !== '') return table;
  const hasAnswers = (row: number): boolean => slots.some(({ column }) => !column.at(row).isEmpty);
  return { ...table, rows: table.rows.filter((row) => isAmong(rater.at(row), rated) || hasAnswers(row)) };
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
  const row = table.rows.find((own) => column.at(own).isAnswer) ?? table.rows[0];
  const place = table.sheet.placeOfRow(row, column.index);
  const message = 'Found a rating with no name above it.';
  return [isAmongAnswers ? { message, place, refuses: true } : { message: `${message} It was left out.`, place }];
}

function mayBeOwnColumn(table: Table, column: Column): boolean {
  return column.holds !== 'nothing' && column.holds !== 'decisions' && new Candidate(table, [column]).isUnique;
}

function shareOfRowsIn({ names, table }: Candidate, rated: NameIndex<string>): number {
  return sumOf(names, (name) => rated.fitOf(name) || (isAmong(name, rated) ? 0.9 : 0)) / Math.max(1, table.rows.length);
}

// A total under a label that we don't know, as in another language, is told by its arithmetic.

function isTotalColumn({ rows }: Table, column: Column, others: readonly Column[]): boolean {
  const sums = [...rows.subarray(0, SAMPLE)].map((row) => ({
    total: column.at(row).number,
    parts: others.map((column) => column.at(row).number),
  }));
  return addsUp(sums);
}

/** A total's label can pass for a guest's name, since it may head a row as well as the last column. */
function withoutTotalColumns(table: Table, headings: readonly Heading[]): readonly Heading[] {
  const [last, ...others] = headings.filter(({ column }) => column.holds === 'numbers').reverse();
  const isTotal =
    last?.question === '' &&
    isTotalColumn(
      table,
      last.column,
      others.map(({ column }) => column),
    );
  return isTotal ? headings.filter((heading) => heading !== last) : headings;
}

/** The table without its last rows, where they sum up the others and belong to nobody who is rated. */
function withoutTotalRow(table: Table, rater: Candidate, slots: readonly Slot[], rated: NameIndex<string>): Table {
  const { sheet, rows } = table;
  const isTotalOf = (row: number, above: Int32Array): boolean =>
    !isAmong(rater.at(row), rated) &&
    addsUp(
      slots.slice(0, SAMPLE).map(({ column: { index } }) => ({
        total: sheet.cell(row, index).number,
        parts: Array.from(above, (own) => sheet.cell(own, index).number),
      })),
    );
  // There may be two: the sums and the averages.
  for (const end of [rows.length - 2, rows.length - 1].filter((count) => count > 1)) {
    const last = [...rows.subarray(end)];
    if (last.every((row) => isTotalOf(row, rows.subarray(0, end)))) {
      return { ...table, rows: rows.subarray(0, end), summaryRows: [...table.summaryRows, ...last] };
    }
  }
  return table;
}

/** Whether every total is the sum of its parts, or every one their mean, in a way that ratings wouldn't be. */
function addsUp(all: readonly { total: number; parts: number[] }[]): boolean {
  const sums = all.flatMap(({ total, parts }) => {
    const numbers = parts.filter(Number.isFinite);
    const sum = numbers.reduce((a, b) => a + b, 0);
    return Number.isFinite(total) && numbers.length > 1 ? [{ total, sum, mean: sum / numbers.length, numbers }] : [];
  });
  if (sums.length < LEAST_SUMS) return false;
  const parts = new Set(sums.flatMap(({ numbers }) => numbers));
  const greatestAnswer = parts.size === 2 && parts.has(0) && parts.has(1) ? 1 : 10;
  const areSums =
    sums.every(({ total, sum }) => Math.abs(total - sum) < 0.01) && sums.some(({ total }) => total > greatestAnswer);
  const areMeans =
    sums.every(({ total, mean }) => Math.abs(total - mean) < 0.051) && sums.some(({ total }) => total % 1 !== 0);
  return areSums || areMeans;
}
