// Who on a list is coming, and which group each ticket puts them in.

import { nameKey } from '../../common/names.ts';
import { quote } from '../../common/wording.ts';
import { type Cell, EMPTY } from '../containers/cell.ts';
import { STRUCK } from '../containers/sheet.ts';
import { nameAt } from '../layout/plan.ts';
import { aboutTopic, MOST_EXAMPLES, pointingAt, titleOf } from '../meaning/examples.ts';
import { type Query, type Questions, shortTextOf } from '../questions.ts';
import type { Column, Table } from '../tables/table.ts';
import { asksForRemarks } from '../vocabulary/phrases.ts';
import { wordsOf } from '../vocabulary/words.ts';
import type { GuestColumns } from './columns.ts';

const MOST_VALUES = 12;
const NOT_COMING = 'not coming';
/** The groups that one list may write in several ways, as with "Woman" and "Women". */
const USUAL_GROUPS = { men: 'Men', women: 'Women', nonBinary: 'Non-binary' } as const;
const USUAL_IDEAS = Object.keys(USUAL_GROUPS) as (keyof typeof USUAL_GROUPS)[];

interface ListContext {
  readonly table: Table;
  readonly columns: GuestColumns;
  readonly questions: Questions;
}

/** What each of a column's values stands for, by its key. Blanks have the key ''. */
type ValueMeanings = ReadonlyMap<string, string | undefined>;

export interface Tickets {
  readonly coming: Int32Array;
  /** '' for no group. */
  groupAt(row: number): string;
  readonly used: readonly Column[];
}

export function readTickets(table: Table, columns: GuestColumns, questions: Questions): Tickets {
  const context = { table, columns, questions };
  const meanings = new Map<Column, ValueMeanings>();
  let tickets: Column | undefined;
  for (const column of [...(columns.status ? [columns.status] : []), ...columns.free]) {
    const needsGroups = !columns.group && !tickets && !columns.chosen.isNone('group');
    const role = column === columns.status ? 'status' : roleOf(column, needsGroups, context);
    const own = role === 'status' ? statusesIn(column, context) : role && groupsOfTickets(column, context);
    if (own) meanings.set(column, own);
    if (own && role === 'group') tickets = column;
  }
  const meaningAt = (row: number, column: Column): string | undefined =>
    meanings.get(column)?.get(keyOf(column.at(row)));
  const struck = struckOutRows(context);
  const coming = table.rows.filter(
    (row) => !struck.includes(row) && [...meanings.keys()].every((column) => meaningAt(row, column) !== NOT_COMING),
  );
  const ticketGroupAt = (row: number): string => (tickets && meaningAt(row, tickets)) ?? '';
  // One group alone would have nobody to meet.
  const hasTicketGroups = new Set(Array.from(coming, ticketGroupAt)).size > 1;
  const groupAt = (row: number): string =>
    columns.group ? columns.group.at(row).text : hasTicketGroups ? ticketGroupAt(row) : '';
  return { coming, groupAt, used: [...meanings.keys()] };
}

/** Under "Cancelled at", it matters only that there is a time. */
function keyOf({ isBlank, kind, key }: Cell): string {
  return isBlank ? '' : kind === 'time' ? kind : key;
}

function valuesOf({ sheet, rows }: Table, { index }: Column): Cell[] {
  const cells = Array.from(rows, (row) => sheet.cell(row, index));
  const firsts = new Map(cells.toReversed().map((cell) => [keyOf(cell), cell]));
  return [...new Set(cells.map(keyOf))].map((key) => firsts.get(key) ?? EMPTY);
}

/** A column of a few set values may be a status or a ticket type. If neither its heading nor its cells say, we ask. */
function roleOf(
  column: Column,
  needsGroups: boolean,
  { table, columns, questions }: ListContext,
): 'status' | 'group' | undefined {
  const { holds, counts, header } = column;
  const heading = wordsOf(header);
  const mayBeStatus = !columns.status && !columns.chosen.isNone('status');
  const isFlag = heading.has('status') && holds !== 'text';
  if (holds !== 'text' && holds !== 'decisions' && !(isFlag && (holds === 'times' || counts.greatest <= 1)))
    return undefined;
  const values = valuesOf(table, column);
  const anyValue = (...ideas: Parameters<typeof heading.has>): boolean =>
    values.some(({ text }) => wordsOf(text).has(...ideas));
  if (values.length > MOST_VALUES) return undefined;
  if (anyValue('notComing') || (heading.has('status') && values.length > 1)) return mayBeStatus ? 'status' : undefined;
  if (values.length < 2 || heading.has('harmless', 'publicity', 'buyer', 'reference', 'open') || asksForRemarks(header))
    return undefined;
  const isGendered = values.every(({ text, isBlank }) => isBlank || wordsOf(text).has(...USUAL_IDEAS));
  const isTicketType = heading.without('name').are('ticket') || (heading.has('ticket') && !heading.has('name'));
  if (isGendered || isTicketType) return needsGroups ? 'group' : undefined;
  if (heading.has('name')) return undefined;
  if (holds === 'decisions') return mayBeStatus ? 'status' : undefined;

  const choices = [...(needsGroups ? ['group' as const] : []), ...(mayBeStatus ? ['status' as const] : [])];
  if (choices.length === 0 || values.length > table.rows.length / 2 + 1 || table.rows.length < 3) return undefined;
  const topic = { title: header, columns: [column] };
  const answer = questions.ask({
    ...pointingAt('column', table, topic),
    text: `What does ${titleOf(topic)} say about a guest?`,
    choices: [...choices, 'ignore'],
    examples: values.filter(({ isBlank }) => !isBlank).map(({ text }) => text),
  });
  return answer === 'ignore' ? undefined : answer;
}

function statusesIn(column: Column, context: ListContext): ValueMeanings | undefined {
  const values = valuesOf(context.table, column);
  const known = (value: Cell): string | undefined => {
    const words = wordsOf(value.text);
    return words.are('notComing') ? NOT_COMING : words.are('coming') ? 'coming' : undefined;
  };
  // Where only cancellations are written, everyone else is coming.
  const areAllCancellations = values.every((value) => value.isBlank || known(value) === NOT_COMING);
  const understood = (value: Cell): string | undefined =>
    value.isBlank && areAllCancellations ? 'coming' : known(value);
  return askAboutValues(column, values, understood, 'Are they coming?', ['coming', NOT_COMING], context);
}

/** "Men's ticket" and "Early bird (men)" are one group. Any type may be put in the group of another. */
function groupsOfTickets(column: Column, context: ListContext): ValueMeanings | undefined {
  const values = valuesOf(context.table, column);
  const understood = ({ text }: Cell): string | undefined => {
    const words = wordsOf(text);
    const idea = USUAL_IDEAS.find((own) => words.has(own));
    return idea && !words.without(idea).has(...USUAL_IDEAS) ? USUAL_GROUPS[idea] : undefined;
  };
  const ownNames = new Map(
    values.filter((value) => !value.isBlank && !understood(value)).map((value) => [shortTextOf(value.text), value]),
  );
  const choices = [...new Set([...values.flatMap((value) => understood(value) ?? []), ...ownNames.keys(), NOT_COMING])];
  const meanings = askAboutValues(column, values, understood, 'Which group are they in?', choices, context);
  const groupOf = (choice = ''): string => ownNames.get(choice)?.text ?? choice;
  const followed = (choice = ''): string | undefined => meanings?.get(ownNames.get(choice)?.key ?? '\n') ?? choice;
  return meanings && new Map([...meanings].map(([key, choice]) => [key, groupOf(followed(choice))]));
}

/** Asks about each value that isn't understood. Undefined if the organiser dismisses the column. */
function askAboutValues(
  column: Column,
  values: readonly Cell[],
  understood: (value: Cell) => string | undefined,
  question: string,
  choices: readonly string[],
  { table, columns, questions }: ListContext,
): ValueMeanings | undefined {
  const topic = { title: column.header, columns: [column] };
  const unknown = values.filter((value) => understood(value) === undefined);
  const queries = unknown.map((value): Query<string> => {
    const rows = table.rows.filter((row) => keyOf(column.at(row)) === keyOf(value));
    return {
      about: aboutTopic(`${value.isBlank ? 'empty' : shortTextOf(value.text)} under`, table, topic),
      text: `Some guests have ${value.isBlank ? 'nothing' : quote(value.text)} under ${titleOf(topic)}. ${question}`,
      choices: [...choices, 'ignore'],
      examples: Array.from(rows.subarray(0, MOST_EXAMPLES), (row) => nameAt(row, columns.name).text),
      place: table.sheet.placeOfRow(rows[0], column.index),
    };
  });
  const answers = questions.askUnlessIgnored(queries);
  return (
    answers && new Map(values.map((value) => [keyOf(value), understood(value) ?? answers[unknown.indexOf(value)]]))
  );
}

function struckOutRows({ table, columns: { name }, questions }: ListContext): Int32Array {
  const { sheet, rows } = table;
  const struck = rows.filter((row) => sheet.markOn(row, name[0].index) === STRUCK);
  if (struck.length === 0) return struck;
  const answer = questions.ask({
    about: STRUCK,
    text: 'Some names are struck out. Are they coming?',
    choices: ['coming', NOT_COMING],
    examples: Array.from(struck.subarray(0, MOST_EXAMPLES), (row) => nameAt(row, name).text),
  });
  return answer === NOT_COMING ? struck : new Int32Array();
}

interface GroupNames {
  /** The group as the list first writes it. */
  meant(text: string): string;
  listedIn(text: string): string[];
}

export function groupsIn(written: readonly string[]): GroupNames {
  const keyOf = (text: string): string => USUAL_IDEAS.find((idea) => wordsOf(text).are(idea)) ?? nameKey(text);
  const first = new Map(
    written
      .filter(Boolean)
      .map((group): [string, string] => [keyOf(group), group])
      .reverse(),
  );
  const meant = (text: string): string => first.get(keyOf(text)) ?? text;
  const partsOf = (text: string): readonly string[] => {
    if (first.has(keyOf(text))) return [text];
    return wordsOf(text).are('everyone') ? written : text.split(/[,;/&+]| and | or /i).map((part) => part.trim());
  };
  return { meant, listedIn: (text) => [...new Set(partsOf(text).filter(Boolean).map(meant))] };
}
