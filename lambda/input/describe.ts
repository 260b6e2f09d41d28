import { nameKey } from '../common/names.ts';
import { counted, listed, quote } from '../common/wording.ts';
import type { ColumnRole, Layout, Reading, RowPreview, TableReading } from '../matching/reading.ts';
import type { Sheet } from './containers/sheet.ts';
import type { BuiltEvents } from './events/build-events.ts';
import { columnLetters, type Place } from './findings.ts';
import { type OwnColumns, ownColumnsOf, type Plan, type Shape, type Slot } from './layout/plan.ts';
import { fingerprintOf, type Questions } from './questions.ts';
import { type Column, sourcesOf, type Table } from './tables/table.ts';
import { withoutCounter } from './vocabulary/phrases.ts';

const [MOST_TABLES, MOST_COLUMNS, FIRST_ROWS, MOST_FAULTY_ROWS, LONGEST_CELL] = [20, 300, 5, 10, 80];

const SCALES: Readonly<Record<NonNullable<Reading['scale']>, string>> = {
  rating: 'The numbers are ratings from 1 to 10, and higher is better.',
  rank: 'The answers are ranks. A first choice counts as 10, and each later place as less.',
  percent: 'The numbers are scores out of 100. Each counts as a tenth of that.',
  decision: 'The answers are yes or no. A yes counts as 10.',
};

/** What is known about a file so far. A refusal can come at any step. */
export interface Progress {
  sheets: readonly Sheet[];
  /** Why a sheet wasn't looked at. */
  skipped: Map<Sheet, string>;
  /** The tables before any was laid out anew. */
  asWritten: readonly Table[];
  tables: readonly Table[];
  shapes: readonly Shape[];
  plans: readonly Plan[];
  rosters: readonly OwnColumns[];
  readonly questions: Questions;
  /** Every cell has been read. */
  isEntered?: true;
  scale?: Reading['scale'];
  built?: BuiltEvents;
}

/** Puts what was decided into the `Reading` that users see. */
export function describe(progress: Progress, faults: readonly Place[]): Reading {
  const { sheets, tables, plans, rosters, questions, scale, built } = progress;
  const uses = new Map([...plans, ...rosters].map((use) => [use.table.columns, use]));
  const usedSheets = new Set([...uses.values()].flatMap(({ table }) => sourcesOf(table)));
  const isNamed = sheets.length > 1;
  const where = (table: Table): string => {
    const hasSeveral = tables.some((other) => other.sheet === table.sheet && other.columns !== table.columns);
    const start = `the table at ${columnLetters(table.columns[0]?.index ?? 0)}${table.line}`;
    return [isNamed && table.sheet.name !== undefined && quote(table.sheet.name), hasSeveral && start]
      .filter(Boolean)
      .join(', ');
  };
  const within = (table: Table, text: string): string => capital(where(table) ? `in ${where(table)}, ${text}` : text);

  const leftOut = [
    ...sheets
      .filter((sheet) => isNamed && !usedSheets.has(sheet))
      .map(
        (sheet) =>
          `The worksheet ${quote(sheet.name ?? '')}, ${progress.skipped.get(sheet) ?? "which doesn't hold answers"}.`,
      ),
    ...tables.flatMap((table) => {
      const use = uses.get(table.columns);
      if (use) return unusedParts(use, built?.consents ?? new Set()).map((part) => `${within(table, part)}.`);
      return usedSheets.has(table.sheet) ? [`${capital(where(table))}, which doesn't hold answers.`] : [];
    }),
  ];
  const counts = built && countsOf(built);
  const summary = [
    ...plans
      .filter(({ rater }) => rater.length > 0)
      .slice(0, MOST_TABLES)
      .map((plan) => within(plan.table, sentenceFor(plan))),
    ...rosters.slice(0, MOST_TABLES).map(({ table }) => within(table, 'a guest list gives names and contacts.')),
    ...(scale && plans.length > 0 ? [SCALES[scale]] : []),
    ...(built && counts ? totals(built, counts) : []),
  ];
  return {
    summary,
    scale,
    ...counts,
    sheets: isNamed ? sheets.map((sheet) => ({ name: sheet.name ?? '', used: usedSheets.has(sheet) })) : [],
    tables: tables.slice(0, MOST_TABLES).map((table) => tableReading(table, uses.get(table.columns), faults)),
    leftOut,
    doubts: built?.doubts ?? [],
    ...(built?.shortNames.length && { shortNames: built.shortNames }),
    ...(progress.shapes.length > 0 && { form: formOf(progress.shapes) }),
    questions: questions.open((cells) => excerptOf(cells, progress.asWritten, uses)),
    answered: questions.answered,
  };
}

function countsOf({ events, answers }: BuiltEvents): { guests: number; contacts: number; answers: number } {
  let [guests, contacts] = [0, 0];
  for (const group of events.flatMap(({ first, second, pool }) => (pool ? [first] : [first, second]))) {
    guests += group.names.length;
    contacts += group.contacts?.filter(Boolean).length ?? 0;
  }
  return { guests, contacts, answers };
}

function totals(
  { events, consents, shortNames }: BuiltEvents,
  { guests, answers, contacts }: ReturnType<typeof countsOf>,
): string[] {
  const [{ first, second, pool }] = events;
  const groups = pool ? 'one pool' : `groups of ${first.names.length} and ${second.names.length}`;
  const hasBoth = events.some(({ decided }) => decided);
  return [
    ...(hasBoth ? ['Two guests can be matched only if both said yes.'] : []),
    ...(consents.size > 0
      ? [`Guests who withheld consent under ${titlesOf([...consents])} are matched with nobody.`]
      : []),
    ...shortNames
      .slice(0, 1)
      .map(
        ({ name, likely }) =>
          `A name that fits only one guest was taken for theirs, as ${quote(name)} for ${quote(likely)}.`,
      ),
    `Found ${counted(guests, 'guest')} in ${events.length > 1 ? counted(events.length, 'event') : groups}, with ${counted(answers, 'answer')}.`,
    contacts === 0
      ? 'No email addresses, phone numbers or handles were found, so the guest list has no contacts.'
      : `Found contacts for ${counted(contacts, 'guest')}.`,
  ];
}

function sentenceFor({ layout, rater, slots, round, event }: Plan): string {
  const who = `the guests in ${titlesOf(rater)}`;
  const dates = titlesOf([...new Set(slots.flatMap(({ about }) => ('names' in about ? about.names : [])))]);
  const openings: Record<Layout, string> = {
    grid: slots[0].reversed
      ? `those across the top answered about ${who}`
      : `${who} answered about those across the top`,
    rows: `${who} answered about those in ${dates}`,
    dates: `${who} answered about those in ${dates}`,
    couples: `${who} and those in ${dates} answered about each other`,
    lists: `${who} named those they picked`,
    roster: '',
  };
  const kinds: Record<Exclude<Slot['gives'], 'remark'>, string> = {
    rating: 'Ratings',
    decision: 'Decisions',
    place: 'Choices',
    friendship: 'Friends',
    veto: 'Noes',
    condition: 'Further yeses that a match needs',
  };
  const sources = Object.entries(kinds).flatMap(([kind, label]) => {
    const titles = [
      ...new Set(
        slots.filter(({ gives, topic }) => gives === kind && topic.title).map(({ topic }) => quote(topic.title)),
      ),
    ];
    return titles.length > 0 ? [` ${label} are from ${listed(titles)}.`] : [];
  });
  const parts = event
    ? ` Events are from ${titlesOf([event])}.`
    : round
      ? ` The rounds in ${titlesOf([round])} are one event.`
      : '';
  return `${openings[layout]}.${sources.join('')}${parts}`;
}

function unusedParts(use: Plan | OwnColumns, applied: ReadonlySet<Column>): string[] {
  const { columns, summaryRows, sheet } = use.table;
  const roles = rolesOf(use);
  const unused = columns.filter(
    (column) => !roles.has(column) && !applied.has(column) && !('slots' in use && column === use.round),
  );
  const lines = summaryRows.map((row) => String(sheet.lineOf(row)));
  return [
    ...(unused.length > 0 ? [`the ${unused.length > 1 ? 'columns' : 'column'} ${titlesOf(unused, 30)}`] : []),
    ...(lines.length > 0 ? [`the totals on ${lines.length > 1 ? 'rows' : 'row'} ${listed(lines)}`] : []),
  ];
}

function rolesOf(use: Plan | OwnColumns): Map<Column, { role: ColumnRole; question?: string }> {
  const roles = new Map<Column, { role: ColumnRole; question?: string }>();
  const give = (role: ColumnRole, columns: readonly (Column | undefined)[]): void => {
    for (const column of columns) if (column) roles.set(column, { role });
  };
  give('group', [use.group]);
  give('contact', use.contacts);
  give('rater', ownColumnsOf(use));
  if (!('slots' in use)) return roles;
  give('event', [use.event]);
  give('contact', use.ratedContacts);
  for (const { column, about, gives, topic } of use.slots) {
    if ('names' in about) give('rated', about.names);
    const role = gives === 'rating' || gives === 'place' ? 'rating' : 'decision';
    roles.set(column, 'heading' in about ? { role, question: topic.title } : { role });
  }
  return roles;
}

/** The same for every file from one form: its headings in any order, without the guests' names. */
function formOf(shapes: readonly Shape[]): string {
  const headings = shapes.flatMap(({ table, slots }) => {
    const titles = new Map(
      slots.flatMap(({ column, about, topic }) => ('heading' in about ? [[column, topic.title]] : [])),
    );
    return table.columns.map((column) => nameKey(withoutCounter(titles.get(column) ?? column.header)));
  });
  return fingerprintOf([...new Set(headings)].sort().join('\n'));
}

/** The rows that some cells are on, with only those cells and who wrote them about whom. */
export function excerptOf(
  cells: readonly Place[],
  tables: readonly Table[],
  uses: ReadonlyMap<readonly Column[], Plan | OwnColumns>,
): TableReading | undefined {
  const [first] = cells;
  const table = tables.findLast(
    ({ sheet, line, columns }) =>
      sheet.name === first.sheet && line <= (first.line ?? 0) && columns.some(({ index }) => index === first.column),
  );
  if (!table) return undefined;
  const use = uses.get(table.columns);
  const roles = use && rolesOf(use);
  const own = cells.filter(({ sheet }) => sheet === first.sheet);
  const names = (column: Column): boolean =>
    roles ? ['rater', 'rated'].includes(roles.get(column)?.role ?? '') : column === table.columns[0];
  const isShown = (column: Column): boolean => own.some((cell) => cell.column === column.index);
  const columns = table.columns.filter(
    (column) =>
      isShown(column) ||
      (names(column) && !(use && 'layout' in use && use.layout === 'dates')) ||
      use?.rater.includes(column),
  );
  const rows = table.rows.filter((row) => own.some(({ line }) => line === table.sheet.lineOf(row)));
  return rows.length > 0 ? tableReading({ ...table, columns, rows }, use, own) : undefined;
}

export function tableReading(table: Table, use: Plan | OwnColumns | undefined, faults: readonly Place[]): TableReading {
  const { sheet, rows, line } = table;
  const roles = use && rolesOf(use);
  const columns = table.columns.slice(0, MOST_COLUMNS);
  const own = faults.filter((fault) => fault.sheet === sheet.name && fault.column !== undefined);
  const faultyLines = new Set(own.map((fault) => fault.line));
  const faulty = own.length > 0 ? rows.subarray(FIRST_ROWS).filter((row) => faultyLines.has(sheet.lineOf(row))) : [];
  const preview = (row: number): RowPreview => {
    const letters = own
      .filter((fault) => fault.line === sheet.lineOf(row))
      .map(({ column = 0 }) => columnLetters(column));
    const cells = columns.map((column) => column.at(row).text.slice(0, LONGEST_CELL));
    return { line: sheet.lineOf(row), cells, ...(letters.length > 0 && { faults: letters }) };
  };
  return {
    sheet: sheet.name,
    line,
    layout: use && ('slots' in use ? use.layout : 'roster'),
    columns: columns.map((column) => ({
      letter: columnLetters(column.index),
      header: column.header.slice(0, 300),
      ...roles?.get(column),
    })),
    rows: [...rows.subarray(0, FIRST_ROWS), ...faulty.slice(0, MOST_FAULTY_ROWS)].map(preview),
  };
}

function titlesOf(columns: readonly Column[], most?: number): string {
  return listed(
    columns.map(({ header, index }) => (header ? quote(header) : `column ${columnLetters(index)}`)),
    most,
  );
}

function capital(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}
