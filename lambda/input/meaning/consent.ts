// What a guest says besides their answers: whether they may be matched at all, and remarks.

import { quote } from '../../common/wording.ts';
import { groupBy, shareOf } from '../collections.ts';
import type { Cell } from '../containers/cell.ts';
import { NameFinder } from '../guests/name-finder.ts';
import { LONGEST_MARK } from '../layout/answer-kinds.ts';
import { type Consent, type ExtraColumns, type NameColumns, nameAt } from '../layout/plan.ts';
import { followsName } from '../layout/roles.ts';
import { type Questions, shortTextOf } from '../questions.ts';
import { type Column, distinctIn, SAMPLE_ROWS, sampleOf, type Table } from '../tables/table.ts';
import {
  asksAboutTheNight,
  asksForRemarks,
  asksSomethingElse,
  couldBeAName,
  soundsKind,
  soundsWorried,
} from '../vocabulary/phrases.ts';
import { wordsOf } from '../vocabulary/words.ts';
import { type Examples, MOST_EXAMPLES, pointingAt, titleOf } from './examples.ts';
import { guestMarkAt, guestMarksIn } from './marks.ts';

/** Consent is given or withheld, with perhaps a third way between. */
const MOST_CONSENT_WORDS = 4;
const FEW_GUESTS = 1 / 3;

/** Sorts the columns that aren't `taken` by another role. */
export function extraColumnsIn(
  table: Table,
  name: NameColumns,
  taken: ReadonlySet<Column | undefined>,
  questions: Questions,
): ExtraColumns {
  const free = table.columns.filter((column) => !taken.has(column));
  const mayMatter = ({ column, question }: Consent): boolean =>
    !asksAboutTheNight(column.header) || questions.isAnswered(question.about);
  const consents = free.flatMap((column) => consentIn(table, name, column) ?? []).filter(mayMatter);
  const hasWords = ({ counts, headerKinds }: Column): boolean =>
    counts.text + counts.decision > 0 && headerKinds.size === 0;
  const isHarmless = ({ header }: Column): boolean =>
    asksSomethingElse(header) && !asksForRemarks(header) && !wordsOf(header).has('open');
  const remarks = free.filter(
    (column) => hasWords(column) && !isHarmless(column) && !consents.some((own) => own.column === column),
  );
  const coloured = guestMarksIn(table, name).map((mark) => colourAsConsent(table, name, mark));
  return { consents: [...consents, ...coloured], remarks };
}

function colourAsConsent(table: Table, name: NameColumns, mark: string): Consent {
  const { sheet, rows } = table;
  const isMarked = (row: number): boolean => guestMarkAt(table, row, name) === mark;
  const marked = rows.filter(isMarked);
  const guests = [...new Set(Array.from(marked, (row) => nameAt(row, name).text))];
  return {
    column: name[0],
    cellAt: (row) => sheet.cellFor(isMarked(row) ? mark : ''),
    mayBeGroups: true,
    question: {
      about: `guests with ${mark}`,
      text: `Some guests have ${mark}. Does it show who may not be matched, or have their contact shared?`,
      choices: ['withhold', 'withhold the rest', 'ignore'],
      examples: guests.slice(0, MOST_EXAMPLES),
      place: sheet.placeOfRow(marked[0], name[0].index),
    },
    withholds: (answer, { isEmpty }) => answer === (isEmpty ? 'withhold the rest' : 'withhold'),
  };
}

function consentIn(table: Table, name: NameColumns, column: Column): Consent | undefined {
  const { header, headerKinds, holds, counts } = column;
  const words = wordsOf(header);
  const speaksOfSharing = words.has('sharing', 'against');
  const isBinary = holds === 'numbers' && counts.greatest === 1 && counts.fractions === 0;
  const isYesOrNo = (holds === 'decisions' && counts.text === 0) || isBinary;
  if (!isYesOrNo && holds !== 'text' && holds !== 'decisions') return undefined;
  if (asksSomethingElse(header) || (asksForRemarks(header) && !speaksOfSharing)) return undefined;
  const hasOtherRole = [...headerKinds.keys()].some((kind) => !(isYesOrNo && kind === 'contact'));
  if (
    hasOtherRole &&
    !(words.are('status') && distinctIn(table, [column], 1, ({ text }) => soundsWorried(text)).length > 0)
  )
    return undefined;

  const values = distinctIn(table, [column], MOST_CONSENT_WORDS + 1).map(({ cell }) => cell);
  const blank = table.rows.find((row) => column.at(row).isBlank);
  if (values.length > MOST_CONSENT_WORDS || followsNoName(table, column, name)) return undefined;
  if (isYesOrNo && !values.some(({ isWorded, said }) => isWorded || said === 'friend'))
    return plainConsent(table, name, column, values);

  const answers = blank === undefined ? values : [...values, column.at(blank)];
  const isSparse = 2 * (counts.text + counts.decision) <= table.rows.length;
  const isRemark = ({ text }: Cell): boolean =>
    (wordsOf(text).count > LONGEST_MARK && !speaksOfSharing) || namesAGuest(table, name, text);
  if (isSparse && values.some(isRemark)) return undefined;
  const hasClue = speaksOfSharing || values.some(({ said, text }) => said === 'no' || soundsWorried(text));
  const isTwoWay =
    answers.length === 2 && !words.has('open') && !values.some(({ text }) => /\d/.test(text) || soundsKind(text));
  return answers.length > 1 && (hasClue || isTwoWay) ? wordedConsent(table, name, column, answers, hasClue) : undefined;
}

function namesAGuest(table: Table, name: NameColumns, text: string): boolean {
  const names = Array.from(sampleOf(table).rows, (row) => nameAt(row, name).text);
  return new NameFinder(names).find(text, true).length > 0;
}

/** On a row for each date, a column that differs between a guest's dates isn't about the guest. */
function followsNoName(table: Table, column: Column, name: NameColumns): boolean {
  const names = new Set(Array.from(sampleOf(table).rows, (row) => nameAt(row, name).key));
  const hasRowForEachGuest = 2 * names.size > Math.min(table.rows.length, SAMPLE_ROWS);
  return !hasRowForEachGuest && followsName(table, column, name) === 'no';
}

function plainConsent(table: Table, name: NameColumns, column: Column, values: readonly Cell[]): Consent {
  const topic = { title: column.header, columns: [column] };
  const hasYes = values.some(({ said, number }) => said === 'yes' || number === 1);
  const isYes = ({ said, number }: Cell): boolean => said === 'yes' || number === 1 || (said === 'cross' && !hasYes);
  const isUnanimous = table.rows.every((row) => isYes(column.at(row)));
  const isPlain = wordsOf(column.header).has('sharing') && !soundsWorried(column.header);
  return {
    column,
    cellAt: (row) => column.at(row),
    mayBeGroups: false,
    mayWithhold: (cell) => !isYes(cell) || (!isPlain && !isUnanimous),
    question: {
      ...pointingAt('column', table, topic),
      text: `Not every guest said yes under ${titleOf(topic)}. Does it ask whether they may be matched, and their contact shared?`,
      choices: ['consent', 'opt-out', 'ignore'],
      ...guestsWith(table, name, column, values),
    },
    withholds: (answer, cell) => answer === (isYes(cell) ? 'opt-out' : 'consent'),
  };
}

function wordedConsent(
  table: Table,
  name: NameColumns,
  column: Column,
  values: readonly Cell[],
  hasClue: boolean,
): Consent {
  const topic = { title: column.header, columns: [column] };
  // Few withhold consent, and they are asked in a sentence. "Bedtime", split evenly, is something else.
  const share = shareOf(table.rows, (row) => isSame(values[0], column.at(row)));
  const isTrait = couldBeAName(column.header) && Math.min(share, 1 - share) > FEW_GUESTS;
  return {
    column,
    cellAt: (row) => column.at(row),
    mayBeGroups: !hasClue,
    question: {
      ...pointingAt('column', table, topic),
      text: `Does an answer under ${titleOf(topic)} mean that a guest may not be matched, or their contact not shared?`,
      choices: [...values.map(withholdIf), ...(values.length > 2 ? values.map(shareOnlyIf) : []), 'ignore'],
      ...guestsWith(table, name, column, values),
      canWait: !hasClue && isTrait,
    },
    withholds: (answer, cell) =>
      values.some((value) => answer === (isSame(value, cell) ? withholdIf : shareOnlyIf)(value)),
  };
}

const labelOf = ({ isBlank, text }: Cell): string => (isBlank ? 'empty' : shortTextOf(text));
const withholdIf = (value: Cell): string => `withhold if ${labelOf(value)}`;
const shareOnlyIf = (value: Cell): string => `share only if ${labelOf(value)}`;

function isSame(a: Cell, b: Cell): boolean {
  return a.key === b.key || (a.isBlank && b.isBlank);
}

/** A few guests who gave each of these answers. */
function guestsWith(table: Table, name: NameColumns, column: Column, values: readonly Cell[]): Examples {
  const rows = values.flatMap((value) => {
    const own = [...sampleOf(table).rows].filter((row) => isSame(value, column.at(row)));
    return [...groupBy(own, (row) => nameAt(row, name).key).values()].slice(0, 2).map(([row]) => row);
  });
  return {
    examples: rows.map((row) => `${nameAt(row, name).text}: ${quote(column.at(row).text)}`),
    cells: rows.map((row) => column.sheet.placeOfRow(row, column.index)),
  };
}
