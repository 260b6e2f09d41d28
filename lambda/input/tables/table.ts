import { nameKey } from '../../common/names.ts';
import type { Cell, Kind } from '../containers/cell.ts';
import type { Sheet } from '../containers/sheet.ts';
import type { Place } from '../findings.ts';
import { type HeaderKind, isSummary, kindsOf } from '../vocabulary/header-kinds.ts';

export const SAMPLE_ROWS = 5_000;

/** What most of a column's cells are. Names and lists of names are `text`, unless they are badge numbers. */
export type Holds = 'nothing' | 'numbers' | 'decisions' | 'contacts' | 'times' | 'text';

/** How many cells are of each kind, and what range the numbers have. */
export type Counts = Record<Kind, number> & {
  /** The decisions that couldn't stand among ratings, as a no can. */
  yeses: number;
  crosses: number;
  /** Numbers with a label, and yeses that go on. */
  worded: number;
  fractions: number;
  aboveTen: number;
  least: number;
  greatest: number;
};

export interface Column {
  /** Its place in the sheet, from 0. */
  readonly index: number;
  readonly header: string;
  readonly headerKinds: ReadonlyMap<HeaderKind, number>;
  readonly holds: Holds;
  readonly counts: Counts;
  readonly sheet: Sheet;
  at(row: number): Cell;
}

/** A header with the rows under it, before its columns are profiled. */
export interface Block {
  readonly sheet: Sheet;
  /** The text above the header. */
  readonly title: string;
  /** The header's line, or the first row's if there is no header. */
  readonly line: number;
  readonly headers: readonly string[];
  /** Indices of the sheet's rows. */
  readonly rows: Int32Array;
}

export interface Table extends Omit<Block, 'headers'> {
  readonly columns: readonly Column[];
  /** Rows of totals and averages, which `rows` leaves out. */
  readonly summaryRows: readonly number[];
}

export function placeOfHeader({ sheet, line }: Table, column?: Column): Place {
  return sheet.placeOf(line, column?.index);
}

/** The same for tables of one kind, whatever their case and spacing. */
export function headersOf({ columns }: Table): string {
  return columns.map(({ header }) => nameKey(header)).join();
}

/** The worksheets that a table's cells came from. */
export function sourcesOf({ sheet }: Table): readonly Sheet[] {
  return sheet.madeFrom ?? [sheet];
}

/** The columns whose header is of this kind, the surest first. */
export function headed(columns: readonly Column[], kind: HeaderKind): Column[] {
  return columns
    .filter(({ headerKinds }) => headerKinds.has(kind))
    .sort((a, b) => sureness(b, kind) - sureness(a, kind));
}

/** Higher for an earlier synonym of this kind of header. It is above 0 for any header. */
export function sureness({ headerKinds }: Column, kind: HeaderKind): number {
  return 1 / (1 + (headerKinds.get(kind) ?? 1_000));
}

export function holdsAnswers({ holds }: Column): boolean {
  return holds === 'numbers' || holds === 'decisions';
}

export function includesANo({ decision, yeses }: Counts): boolean {
  return decision > yeses;
}

/** Counts what each of a block's columns holds, in one pass. */
export function profile({ headers, ...block }: Block): Table {
  const { sheet } = block;
  const counts = headers.map(noCounts);
  const summaryRows = sheet.fields ? new Set<number>() : summaryRowsOf(sheet, block.rows);
  const rows = summaryRows.size > 0 ? block.rows.filter((row) => !summaryRows.has(row)) : block.rows;
  for (const row of rows) {
    for (let index = 0, width = sheet.widthOf(row); index < width; index++) {
      counts[index] ??= noCounts();
      count(sheet.cell(row, index), counts[index]);
    }
  }
  const columns = counts.map((own, index): Column => {
    const header = headers[index] ?? '';
    return {
      index,
      header,
      headerKinds: kindsOf(header),
      holds: holdsOf(own),
      counts: own,
      sheet,
      at: (row) => sheet.cell(row, index),
    };
  });
  return { ...block, rows, columns, summaryRows: [...summaryRows] };
}

/** The counts of several columns as one, such as those of one question. */
export function countsOf(columns: readonly Column[]): Counts {
  const total = noCounts();
  for (const { counts } of columns) {
    const [least, greatest] = [Math.min(total.least, counts.least), Math.max(total.greatest, counts.greatest)];
    for (const name of Object.keys(total) as (keyof Counts)[]) total[name] += counts[name];
    Object.assign(total, { least, greatest });
  }
  return total;
}

/** A cell, and where it first stands. */
export interface Found {
  readonly cell: Cell;
  readonly row: number;
  readonly column: Column;
}

/** The different values of some columns, up to `most` of them. Blanks are left out. */
export function distinctIn(
  { sheet, rows }: Table,
  columns: readonly Column[],
  most: number,
  fits?: (cell: Cell, row: number, column: Column) => boolean,
): Found[] {
  const found = new Map<string, Found>();
  for (const row of rows) {
    for (const column of columns) {
      const cell = sheet.cell(row, column.index);
      if (cell.isBlank || found.has(cell.key) || fits?.(cell, row, column) === false) continue;
      if (found.set(cell.key, { cell, row, column }).size === most) return [...found.values()];
    }
  }
  return [...found.values()];
}

/** A few slips don't change what a column holds: they are reported when it is read. */
export function holdsOf({ number, decision, yeses, contact, time, text }: Counts): Holds {
  const most = Math.max(number + decision, contact, time, text);
  if (most === 0) return 'nothing';
  if (most === number + decision) return number > 0 && number >= yeses ? 'numbers' : 'decisions';
  if (most === contact) return 'contacts';
  return most === time ? 'times' : 'text';
}

function noCounts(): Counts {
  return {
    empty: 0,
    nothing: 0,
    number: 0,
    decision: 0,
    contact: 0,
    time: 0,
    text: 0,
    yeses: 0,
    crosses: 0,
    worded: 0,
    fractions: 0,
    aboveTen: 0,
    least: Infinity,
    greatest: -Infinity,
  };
}

function count({ kind, number, said, isWorded }: Cell, counts: Counts): void {
  if (kind === 'empty') return;
  counts[kind]++;
  if (isWorded) counts.worded++;
  if (kind === 'number') {
    if (number % 1 !== 0) counts.fractions++;
    if (number > 10) counts.aboveTen++;
    counts.least = Math.min(counts.least, number);
    counts.greatest = Math.max(counts.greatest, number);
  } else if (said && said !== 'no') {
    counts.yeses++;
    if (said === 'cross') counts.crosses++;
  }
}

/** The rows with a label such as "Average", and no name after it. */
function summaryRowsOf(sheet: Sheet, rows: Int32Array): Set<number> {
  const found = new Set<number>();
  for (const row of rows) {
    const label = onlyTextOf(sheet, row);
    if (label && isSummary(label.text)) found.add(row);
  }
  return found;
}

function onlyTextOf(sheet: Sheet, row: number): Cell | undefined {
  let label: Cell | undefined;
  for (let column = 0, width = sheet.widthOf(row); column < width; column++) {
    const cell = sheet.cell(row, column);
    if (cell.kind !== 'text' || cell === label) continue;
    if (label) return undefined;
    label = cell;
  }
  return label;
}

/** The table's first rows, which are enough to judge it by. */
export function sampleOf(table: Table, rows = SAMPLE_ROWS): Table {
  return table.rows.length > rows ? { ...table, rows: table.rows.subarray(0, rows) } : table;
}
