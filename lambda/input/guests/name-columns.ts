// The columns that may hold names, as evidence for each table's layout.

import { nameKey } from '../../common/names.ts';
import { shareOf } from '../collections.ts';
import type { Cell } from '../containers/cell.ts';
import { type NameColumns, nameAt } from '../layout/plan.ts';
import { type Column, includesANo, type Table } from '../tables/table.ts';
import { asksForBadge, isAboutTheDate, type NamePart, namePartOf } from '../vocabulary/phrases.ts';
import { UNSPACED, wordsOf } from '../vocabulary/words.ts';
import { firstNameOf, isFullName, NameIndex } from './name-index.ts';

/** A table has few columns of names, and they are weighed in pairs. */
const MOST_CANDIDATES = 120;
const SAMPLE_NAMES = 50_000;
const NAME = /^[\p{L}\p{M}'’.-]+$/u;

/** A column that may hold names, or two that may hold first and last names. */
export class Candidate {
  readonly table: Table;
  readonly columns: NameColumns;
  readonly column: Column;
  private sample?: { names: Cell[]; rows: number };

  constructor(table: Table, columns: NameColumns) {
    this.table = table;
    this.columns = columns;
    this.column = columns[0];
  }

  /** The different names in it. */
  get names(): readonly Cell[] {
    return this.sampled().names;
  }

  /** Whether nearly every row has a different name, as where each guest has one row. */
  get isUnique(): boolean {
    return this.names.length >= 0.6 * this.sampled().rows;
  }

  /** The share of its cells that look like a name of several words, and of one. */
  get looks(): { full: number; single: number } {
    const names = this.column.holds === 'text' ? this.names.slice(0, MOST_CANDIDATES) : [];
    return {
      full: shareOf(names, ({ text }) => isFullName(text)),
      single: shareOf(names, ({ text }) => NAME.test(text)),
    };
  }

  at(row: number): Cell {
    return nameAt(row, this.columns);
  }

  private sampled(): { names: Cell[]; rows: number } {
    if (this.sample) return this.sample;
    const { rows } = this.table;
    const cells = new Set<Cell>();
    let count = 0;
    while (count < rows.length && cells.size < SAMPLE_NAMES) cells.add(this.at(rows[count++]));
    const names = new Map([...cells].filter(({ isBlank }) => !isBlank).map((cell) => [cell.key, cell]));
    this.sample = { names: [...names.values()], rows: count };
    return this.sample;
  }
}

/** Everything in a file that may be a name. */
export class Names {
  /** Every text in a column of text, with the headers that it stands under. */
  readonly texts = new NameIndex<string>();
  /** The numbers in columns that may be guests' own badges. */
  readonly badges = new NameIndex<string>();
  private readonly candidates: Map<Table['columns'], Candidate[]>;

  constructor(tables: readonly Table[]) {
    this.candidates = new Map(tables.map((table) => [table.columns, candidatesIn(table)]));
    for (const candidate of [...this.candidates.values()].flat()) {
      const index = candidate.column.holds !== 'numbers' ? this.texts : mayBeOwnBadges(candidate) && this.badges;
      const header = headerKeyOf(candidate);
      if (index) for (const name of candidate.names) index.add(header, name);
    }
  }

  /** Full names come before their parts, so that they win a tie. */
  in(table: Table): readonly Candidate[] {
    return this.candidates.get(table.columns) ?? [];
  }

  /** The candidate for these columns, whose names may be known already. */
  for(table: Table, columns: NameColumns): Candidate {
    return this.in(table).find((own) => own.columns === columns) ?? new Candidate(table, columns);
  }

  outside(table: Table): Candidate[] {
    return [...this.candidates].flatMap(([other, candidates]) => (other === table.columns ? [] : candidates));
  }

  /** The share of a column's names that also stand under another header, as people who rate and are rated do. */
  turnUp(candidate: Candidate): number {
    const own = headerKeyOf(candidate);
    const isElsewhere = (headers: readonly string[]): boolean =>
      headers.some((header) => header !== own && header !== '');
    return shareOf(
      candidate.names,
      ({ key, text }) =>
        isElsewhere(this.texts.exactly(key)) ||
        isElsewhere(this.texts.loosely(text)) ||
        (isFullName(text) && isElsewhere(this.texts.exactly(nameKey(firstNameOf(text))))),
    );
  }
}

function headerKeyOf({ column }: Candidate): string {
  return nameKey(column.header) || `column ${column.index}`;
}

function candidatesIn(table: Table): Candidate[] {
  const singles = table.columns.filter(mayHoldNames).slice(0, MOST_CANDIDATES);
  const candidates = singles.map((column) => new Candidate(table, [column]));
  return [...firstAndLastNames(candidates), ...candidates];
}

function mayHoldNames({ holds, counts, headerKinds }: Column): boolean {
  // There are guests called X and Y.
  if (holds === 'decisions') return headerKinds.has('rater') || (headerKinds.has('rated') && !includesANo(counts));
  return holds === 'text' || holds === 'contacts' || (holds === 'numbers' && counts.fractions === 0);
}

/** Pairs each column of first names with one of last names. A guest's own come before their date's. */
function firstAndLastNames(candidates: readonly Candidate[]): Candidate[] {
  const isOfADate = ({ column }: Candidate): number => Number(isAboutTheDate(column.header));
  const texts = candidates.filter(({ column }) => column.holds === 'text').sort((a, b) => isOfADate(a) - isOfADate(b));
  const headedAs = (part: NamePart): Candidate[] => texts.filter(({ column }) => namePartOf(column.header) === part);
  const [firsts, lasts] = [headedAs('first'), headedAs('last')];
  // "Name" is a first name beside "Surname", and a last name beside "Vorname".
  const halves = headedAs('whole').filter(
    ({ column, looks }) =>
      looks.single > 0.6 && (column.headerKinds.has('rater') || wordsOf(column.header).are('name')),
  );
  return (firsts.length > 0 ? firsts : halves).flatMap(({ table, column }, at) => {
    const last = (lasts.length > 0 ? lasts : halves)[at]?.column;
    if (!last || last === column || isAboutTheDate(last.header) !== isAboutTheDate(column.header)) return [];
    // Chinese, Japanese and Korean names start with the family's.
    return new Candidate(table, UNSPACED.test(column.header) ? [last, column] : [column, last]);
  });
}

function mayBeOwnBadges(candidate: Candidate): boolean {
  const { column, table } = candidate;
  const isFirst = !column.headerKinds.has('event') && column === table.columns.find(({ holds }) => holds !== 'times');
  const isUnheaded = column.header === '' && candidate.isUnique;
  return isFirst || isUnheaded || column.headerKinds.has('rater') || asksForBadge(column.header);
}
