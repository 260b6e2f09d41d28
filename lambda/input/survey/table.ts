import { nameKey } from '../../common/names.ts';
import type { Kind } from '../containers/cell.ts';
import type { Sheet } from '../containers/sheet.ts';
import type { Place } from '../findings.ts';
import type { HeaderKind } from '../vocabulary/header-kinds.ts';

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
  const rankOf = ({ headerKinds }: Column): number => headerKinds.get(kind) ?? 0;
  return columns.filter(({ headerKinds }) => headerKinds.has(kind)).sort((a, b) => rankOf(a) - rankOf(b));
}

export function holdsAnswers({ holds }: Column): boolean {
  return holds === 'numbers' || holds === 'decisions';
}

export function includesANo({ decision, yeses }: Counts): boolean {
  return decision > yeses;
}

/** The share of the items that pass the test, or 0 if there are none. */
export function shareOf<Item>(items: Iterable<Item>, test: (item: Item) => boolean): number {
  let [all, passed] = [0, 0];
  for (const item of items) {
    all++;
    if (test(item)) passed++;
  }
  return passed / Math.max(all, 1);
}
