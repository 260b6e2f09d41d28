import { nameKey } from '../../common/names.ts';
import { shareOf } from '../collections.ts';
import type { Cell } from '../containers/cell.ts';
import { type NameColumns, nameAt } from '../layout/plan.ts';
import { LIMITS } from '../limits.ts';
import { type Column, headed, type Table } from '../tables/table.ts';

/** A table has few columns of names, and they are weighed in pairs. */
const MOST_CANDIDATES = 120;
const FULL_NAME = /^[\p{L}\p{M}'’.-]+(?: [\p{L}\p{M}'’.-]+){1,3}$/u;

export function firstNameOf(name: string): string {
  return name.split(' ', 1)[0];
}

/** A column that may hold names, or two that may hold first and last names. */
export class Candidate {
  readonly table: Table;
  readonly columns: NameColumns;
  private knownCells?: Set<Cell>;
  private knownKeys?: Set<string>;

  constructor(table: Table, columns: NameColumns) {
    this.table = table;
    this.columns = columns;
  }

  get column(): Column {
    return this.columns[0];
  }

  /** The different names in it. */
  get keys(): ReadonlySet<string> {
    this.knownKeys ??= new Set([...this.cells].map(({ key }) => key));
    return this.knownKeys;
  }

  /** What its guests may be called for short, if each has a row under their full name. */
  get firstNames(): string[] {
    if (!this.isUnique || this.column.holds !== 'text' || shareOf(this.cells, ({ text }) => FULL_NAME.test(text)) < 0.5)
      return [];
    return [...this.cells].map(({ text }) => nameKey(firstNameOf(text)));
  }

  private get cells(): ReadonlySet<Cell> {
    if (this.knownCells) return this.knownCells;
    this.knownCells = new Set<Cell>();
    for (const row of this.table.rows) {
      const cell = this.at(row);
      if (!cell.isBlank && this.knownCells.add(cell).size > LIMITS.people) break;
    }
    return this.knownCells;
  }

  /** Whether nearly every row has a different name, as where each guest has one row. */
  get isUnique(): boolean {
    return this.keys.size >= 0.6 * this.table.rows.length;
  }

  at(row: number): Cell {
    return nameAt(this.table, row, this.columns);
  }

  overlaps(other: Candidate): boolean {
    return this.columns.some((column) => other.columns.includes(column));
  }
}

/** Everything in a file that may be a name, as evidence for each table's reading. */
export class Names {
  /** Every text in a column of text. */
  readonly texts = new Set<string>();
  /** The numbers in columns that may be guests' own badges. */
  readonly badges = new Set<string>();
  private readonly candidates = new Map<Table, Candidate[]>();
  /** For each text, the header that it stands under, or '' once it has been seen under two. */
  private readonly headerOf = new Map<string, string>();

  constructor(tables: readonly Table[]) {
    for (const table of tables) {
      const candidates = candidatesIn(table);
      this.candidates.set(table, candidates);
      for (const candidate of candidates) {
        if (candidate.column.holds !== 'numbers') this.addTexts(candidate);
        else if (mayBeOwnBadges(candidate)) for (const key of candidate.keys) this.badges.add(key);
      }
    }
  }

  get firstNames(): Set<string> {
    return new Set([...this.candidates.values()].flat().flatMap(({ firstNames }) => firstNames));
  }

  in(table: Table): readonly Candidate[] {
    return this.candidates.get(table) ?? [];
  }

  outside(table: Table): Candidate[] {
    return [...this.candidates].flatMap(([other, candidates]) => (other === table ? [] : candidates));
  }

  /** The share of a column's names that also stand under another header, as people who rate and are rated do. */
  turnUp({ keys }: Candidate): number {
    return shareOf(keys, (key) => this.headerOf.get(key) === '');
  }

  /** Whether any of a column's names is in another table. */
  turnUpOutside({ table, keys }: Candidate): boolean {
    return this.outside(table).some((other) => shareOf(keys, (key) => other.keys.has(key)) > 0);
  }

  private addTexts({ column, keys }: Candidate): void {
    const header = nameKey(column.header) || `column ${column.index}`;
    for (const key of keys) {
      this.texts.add(key);
      this.headerOf.set(key, (this.headerOf.get(key) ?? header) === header ? header : '');
    }
  }
}

/** Full names come before their parts, so that they win a tie. */
function candidatesIn(table: Table): Candidate[] {
  const texts = table.columns.filter(({ holds }) => holds === 'text');
  const singles = table.columns.filter(mayHoldNames).slice(0, MOST_CANDIDATES);
  return [...fullNames(texts), ...singles.map((column) => [column])].map((columns) => new Candidate(table, columns));
}

function mayHoldNames({ holds, counts, headerKinds }: Column): boolean {
  if (headerKinds.has('rater') || headerKinds.has('rated')) return holds !== 'nothing' && holds !== 'times';
  return holds === 'text' || holds === 'contacts' || (holds === 'numbers' && counts.fractions === 0);
}

function fullNames(texts: readonly Column[]): NameColumns[] {
  const inOrder = (columns: Column[]): Column[] => columns.sort((a, b) => a.index - b.index);
  const lasts = inOrder(headed(texts, 'lastName'));
  const firsts = inOrder(headed(texts, 'firstName'));
  if (firsts.length > 0) return firsts.slice(0, lasts.length).map((first, place) => [first, lasts[place]]);
  // "Name" beside "Surname" is a first name.
  return lasts.flatMap((last) => {
    const before = texts.find(({ index }) => index === last.index - 1);
    return before?.headerKinds.has('rater') ? [[before, last]] : [];
  });
}

function mayBeOwnBadges(candidate: Candidate): boolean {
  const { column, table } = candidate;
  const isFirst = column === table.columns.find(({ holds }) => holds !== 'times');
  return isFirst || column.headerKinds.has('badge') || column.headerKinds.has('rater');
}
