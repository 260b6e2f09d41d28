import type { Cell } from '../containers/cell.ts';
import type { Sheet } from '../containers/sheet.ts';
import { isSummary, kindsOf } from '../vocabulary/header-kinds.ts';
import type { Block, Column, Counts, Holds, Table } from './table.ts';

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
    return { index, header, headerKinds: kindsOf(header), holds: holdsOf(own), counts: own };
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
