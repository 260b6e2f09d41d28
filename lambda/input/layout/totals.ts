import type { Candidate } from '../guests/name-columns.ts';
import { isAmong, type NameIndex } from '../guests/name-index.ts';
import type { Column, Table } from '../tables/table.ts';
import type { Heading } from './headings.ts';
import type { Slot } from './plan.ts';

// A total under a label that we don't know, as in another language, is told by its arithmetic.

/** With fewer sums than this, a guest's ratings could match them by chance. */
const LEAST_SUMS = 2;
const SAMPLE = 200;

export function isTotalColumn({ sheet, rows }: Table, column: Column, others: readonly Column[]): boolean {
  const sums = [...rows.subarray(0, SAMPLE)].map((row) => ({
    total: sheet.cell(row, column.index).number,
    parts: others.map(({ index }) => sheet.cell(row, index).number),
  }));
  return addsUp(sums);
}

/** A total's label can pass for a guest's name, since it may head a row as well as the last column. */
export function withoutTotalColumns(table: Table, headings: readonly Heading[]): readonly Heading[] {
  const [last, ...others] = headings.filter(({ column }) => column.holds === 'numbers').reverse();
  const isTotal =
    last?.question === '' &&
    isTotalColumn(
      table,
      last.column,
      others.map(({ column }) => column),
    );
  return isTotal ? headings.filter((heading) => heading !== last) : headings;
}

/** The table without its last rows, where they sum up the others and belong to nobody who is rated. */
export function withoutTotalRow(
  table: Table,
  rater: Candidate,
  slots: readonly Slot[],
  rated: NameIndex<string>,
): Table {
  const { sheet, rows } = table;
  const isTotalOf = (row: number, above: Int32Array): boolean =>
    !isAmong(rater.at(row), rated) &&
    addsUp(
      slots.slice(0, SAMPLE).map(({ column: { index } }) => ({
        total: sheet.cell(row, index).number,
        parts: Array.from(above, (own) => sheet.cell(own, index).number),
      })),
    );
  // There may be two: the sums and the averages.
  for (const end of [rows.length - 2, rows.length - 1].filter((count) => count > 1)) {
    const last = [...rows.subarray(end)];
    if (last.every((row) => isTotalOf(row, rows.subarray(0, end)))) {
      return { ...table, rows: rows.subarray(0, end), summaryRows: [...table.summaryRows, ...last] };
    }
  }
  return table;
}

/** Whether every total is the sum of its parts, or every one their mean, in a way that ratings wouldn't be. */
function addsUp(all: readonly { total: number; parts: number[] }[]): boolean {
  const sums = all.flatMap(({ total, parts }) => {
    const numbers = parts.filter(Number.isFinite);
    const sum = numbers.reduce((a, b) => a + b, 0);
    return Number.isFinite(total) && numbers.length > 1 ? [{ total, sum, mean: sum / numbers.length }] : [];
  });
  if (sums.length < LEAST_SUMS) return false;
  const areSums = sums.every(({ total, sum }) => Math.abs(total - sum) < 0.01) && sums.some(({ total }) => total > 10);
  const areMeans =
    sums.every(({ total, mean }) => Math.abs(total - mean) < 0.051) && sums.some(({ total }) => total % 1 !== 0);
  return areSums || areMeans;
}
