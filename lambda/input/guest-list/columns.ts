import { quote } from '../../common/wording.ts';
import { shareOf } from '../collections.ts';
import type { Findings } from '../findings.ts';
import { holdsHandles } from '../guests/contacts.ts';
import { ColumnOption } from '../layout/column-option.ts';
import type { NameColumns } from '../layout/plan.ts';
import { type Column, distinctIn, headed, type Table } from '../tables/table.ts';
import type { Idea } from '../vocabulary/english.ts';
import { wordsOf } from '../vocabulary/words.ts';
import { GUEST_ROLES, type GuestListOptions, type GuestRole } from './model.ts';

/** A column of names has at least this share of the different values that any column has. */
const VARIED = 0.6;

type Single =
  'group' | 'seeks' | 'also' | 'stays' | 'age' | 'ages' | 'leastAge' | 'mostAge' | 'status' | 'quantity' | 'order';

export type GuestColumns = { readonly [Role in Single]?: Column } & {
  readonly name: NameColumns;
  readonly contacts: readonly Column[];
  readonly chosen: ColumnOption<GuestRole>;
  /** Those with none of these roles. */
  readonly free: readonly Column[];
};

/** Gives each column its role: by the option, or else by its heading and its cells. */
export function guestColumnsOf(
  table: Table,
  asked: NonNullable<GuestListOptions['columns']>,
  findings: Findings,
): GuestColumns {
  const chosen = new ColumnOption<GuestRole>(table, asked);
  const missing = GUEST_ROLES.find((role) => chosen.text(role) && !chosen.column(role));
  if (missing) throw findings.refusal(`The list has no column ${quote(asked[missing] ?? '')} for ${missing}.`);
  const free = new Set(table.columns.filter((column) => column.holds !== 'nothing' && !chosen.isTaken(column)));
  const take = (
    role: GuestRole | undefined,
    find: (columns: Column[]) => readonly (Column | undefined)[],
  ): Column[] => {
    const isSaid = role && asked[role];
    const found = (isSaid ? [chosen.column(role)] : find([...free])).flatMap((column) => column ?? []);
    for (const column of found) free.delete(column);
    return found;
  };
  const called =
    (idea: Idea) =>
    (columns: Column[]): (Column | undefined)[] => [columns.find(({ header }) => wordsOf(header).are(idea))];

  const contacts = take('contact', (columns) => contactsAmong(table, columns));
  const [seeks] = take('seeks', (columns) => headed(columns, 'seeks').slice(0, 1));
  const [group] = take('group', (columns) => headed(columns, 'group').slice(0, 1));
  const [also] = take('also', called('also'));
  const [stays] = take('stays', called('stays'));
  // A band, as in "Age: 30-34", is no age.
  const [age] = take('age', (columns) => called('age')(columns.filter(({ holds }) => holds === 'numbers')));
  const [ages] = take('ages', (columns) => (age ? called('ages')(columns) : []));
  const [leastAge, mostAge] = (['leastAge', 'mostAge'] as const).map(
    (idea) => (chosen.isNone('ages') ? [] : take(undefined, called(idea)))[0],
  );
  const [quantity] = take(undefined, (columns) => [
    columns.find(({ header, holds }) => holds === 'numbers' && wordsOf(header).has('quantity')),
  ]);
  const [first, last] = chosen.column('name') ? [] : nameAmong(table, [...free]);
  const name = [...take('name', () => [first ?? table.columns[0]]), ...take('surname', () => [last])];
  if (name.length === 0) throw findings.refusal('The list needs a column of names.');

  // With no header, the columns of text after the name are the group and whom they seek.
  const isBare = table.columns.every(({ header }) => header === '');
  const nextText = (columns: Column[]): (Column | undefined)[] => (isBare ? [columns.find(holdsWords)] : []);
  return {
    name,
    contacts,
    group: group ?? take('group', nextText)[0],
    seeks: seeks ?? take('seeks', nextText)[0],
    ...{ also, stays, age, ages, leastAge, mostAge, quantity, chosen },
    status: chosen.column('status'),
    order: table.columns.find(({ header }) => wordsOf(header).has('buyer') && !wordsOf(header).has('harmless')),
    free: [...free],
  };
}

function holdsWords({ holds }: Column): boolean {
  return holds === 'text' || holds === 'decisions';
}

function countDifferent(table: Table, column: Column): number {
  return distinctIn(table, [column], Infinity).length;
}

/** The guest's own columns, or failing those the buyer's, who is then the guest. */
function ownAmong(columns: readonly Column[]): Column[] {
  const own = columns.filter(({ header }) => !wordsOf(header).has('buyer'));
  return own.length > 0 ? own : [...columns];
}

/** An address, then a phone number, then a handle. A bare run of digits is a phone number only if its heading says so. */
function contactsAmong(table: Table, columns: readonly Column[]): Column[] {
  const shareLike = (column: Column, pattern: RegExp): number =>
    shareOf(distinctIn(table, [column], Infinity), ({ cell }) => cell.kind === 'contact' && pattern.test(cell.text));
  const isHeaded = ({ header, headerKinds }: Column, idea: Idea): boolean =>
    wordsOf(header).has(idea) || headerKinds.has('contact');
  // One buyer may stand beside several guests, so the guests' own column has the most different addresses.
  const addresses = ownAmong(columns.filter((column) => shareLike(column, /@/) > 0.25));
  const [email] = addresses.sort((a, b) => countDifferent(table, b) - countDifferent(table, a));
  const rest = columns.filter((column) => column !== email && !wordsOf(column.header).has('buyer'));
  const isPhone = (column: Column): boolean => {
    if (isHeaded(column, 'phone')) return column.holds !== 'decisions';
    const isReference = wordsOf(column.header).has('reference', 'ticket');
    return column.header === '' ? column.holds === 'contacts' : !isReference && shareLike(column, /^[+(0][^@]*$/) > 0.5;
  };
  return [
    ...(email ? [email] : []),
    ...rest.filter(isPhone),
    ...rest.filter((column) => !isPhone(column) && holdsHandles(table, column)),
  ];
}

/** A first and a last name, or a whole one. Whatever the headings say, guests' names differ and buyers' repeat. */
function nameAmong(table: Table, columns: readonly Column[]): (Column | undefined)[] {
  const words = columns.filter(holdsWords);
  const texts = words.some((column) => !hasDigits(table, column))
    ? words.filter((column) => !hasDigits(table, column))
    : words;
  const most = Math.max(...texts.map((column) => countDifferent(table, column)));
  const varied = texts.filter((column) => countDifferent(table, column) > VARIED * most);
  const headedName = nameByHeadings(table, texts);
  if (headedName.some((column) => column && varied.includes(column))) return headedName;

  const [name, next] = varied;
  const isSurname =
    next !== undefined &&
    next.index === name.index + 1 &&
    most > 2 &&
    (name.header === '' || isOneWordEach(table, name));
  return [name, isSurname ? next : undefined];
}

function nameByHeadings(table: Table, texts: readonly Column[]): (Column | undefined)[] {
  const isA = (column: Column, idea: 'firstName' | 'lastName'): boolean =>
    wordsOf(column.header).has(idea) || column.headerKinds.has(idea);
  const isAName = (column: Column): boolean =>
    wordsOf(column.header).has('name') ||
    column.headerKinds.has('rater') ||
    isA(column, 'firstName') ||
    isA(column, 'lastName');
  const isOfSomethingElse = ({ header }: Column): boolean => {
    const words = wordsOf(header);
    return words.has('status', 'reference', 'harmless') || words.without('name').are('ticket');
  };
  const named = ownAmong(
    [...new Set([...headed(texts, 'rater'), ...texts])].filter(
      (column) => isAName(column) && !isOfSomethingElse(column),
    ),
  );
  const first = named.find((column) => isA(column, 'firstName'));
  const last = named.find((column) => column !== first && isA(column, 'lastName'));
  const whole = named.find((column) => column !== first && column !== last);
  // "Name" is a last name beside "Vorname", and a first name beside "Surname".
  if (!first) return whole ? [whole, last] : [last];
  if (last) return [first, last];
  return whole && isOneWordEach(table, whole) ? [first, whole] : [whole ?? first];
}

function isOneWordEach(table: Table, column: Column): boolean {
  return shareOf(distinctIn(table, [column], Infinity), ({ cell }) => !cell.text.includes(' ')) > 0.6;
}

function hasDigits(table: Table, column: Column): boolean {
  return shareOf(distinctIn(table, [column], Infinity), ({ cell }) => /\d/.test(cell.text)) > 0.5;
}
