import type { Cell } from '../containers/cell.ts';
import { checkCellCount, Sheet } from '../containers/sheet.ts';
import type { Place } from '../findings.ts';
import { type Column, distinctIn, profile, sampleOf, type Table } from '../tables/table.ts';
import { readRatingsWithDecisions } from '../tables/unclear-cells.ts';

export const MOST_VALUES = 500;
export const MOST_COLUMNS = 30;

/** A cell of the file, or a text that stands for one. */
export type Origin = CellOfFile | string | undefined;

interface CellOfFile {
  readonly sheet: Sheet;
  readonly row: number;
  readonly column: number;
  /** The part of its text that is wanted, if not all. */
  readonly part?: string;
}

/** Cells from elsewhere. A message about one still points at where it was. */
class Reshaped extends Sheet {
  private readonly origins: readonly (readonly Origin[])[];
  private readonly header: Place;

  constructor(first: Table, sources: readonly Sheet[], rows: readonly (readonly Origin[])[]) {
    super(sources.length === 1 ? first.sheet.name : undefined);
    this.madeFrom = sources;
    this.origins = rows;
    this.header = first.sheet.placeOf(first.line);
    rows.forEach((origins, at) => {
      const texts = Array.from(origins, (origin = '', column) => {
        if (typeof origin === 'string') return origin;
        const mark = origin.sheet.markOn(origin.row, origin.column);
        if (mark) this.mark(at + 2, column, mark);
        return origin.part ?? origin.sheet.cell(origin.row, origin.column).raw;
      });
      this.addRow(at + 2, texts);
    });
  }

  override placeOf(line: number, column = -1): Place {
    const origins = this.origins[line - 2] ?? [];
    const origin = [origins[column], ...origins].find((own) => typeof own === 'object');
    if (!origin) return this.header;
    return origin.sheet.placeOfRow(origin.row, origin === origins[column] ? origin.column : undefined);
  }
}

export function textColumns({ columns }: Table): Column[] {
  return columns.filter(({ holds }) => holds === 'text');
}

export function valuesOf(table: Table, column: Column): Cell[] {
  return distinctIn(sampleOf(table, MOST_VALUES), [column], MOST_VALUES).map(({ cell }) => cell);
}

export function namesIn(table: Table): Cell[] {
  return textColumns(table).flatMap((column) => valuesOf(table, column));
}

export function tableOf(
  first: Table,
  sources: readonly Sheet[],
  title: string,
  headers: string[],
  rows: Origin[][],
): Table {
  checkCellCount(rows.length * headers.length);
  const sheet = new Reshaped(first, sources, rows);
  readRatingsWithDecisions(sheet);
  return profile({ sheet, title, line: 1, headers, rows: new Int32Array(sheet.height).map((_, row) => row) });
}

/** Some of a table's columns as rows, each after its heading. */
export function turned(
  table: Table,
  columns: readonly Column[],
  headers: string[],
  partOf?: (cell: Cell) => string,
): Table {
  const { sheet, rows } = table;
  const turnedRows = columns.map(({ header, index }): Origin[] => [
    header,
    ...Array.from(rows, (row) => ({ sheet, row, column: index, part: partOf?.(sheet.cell(row, index)) })),
  ]);
  return tableOf(table, [sheet], table.title, headers, turnedRows);
}
