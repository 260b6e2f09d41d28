import { Candidate } from '../guests/name-columns.ts';
import type { Shape } from '../layout/plan.ts';
import { type Column, distinctIn } from '../tables/table.ts';

/** A name once for each block leaves at least this share of the rows without one. */
const LEAST_BLANK = 1 / 3;

/**
 * Where a guest's name is written only on the first of their rows, writes it on the rest, with whatever else is written
 * once for each block. Returns whether it changed the sheet.
 */
export function fillInBlocks(shape: Shape): boolean {
  const { table, rater, slots, layout } = shape;
  const { sheet, rows } = table;
  const [name] = rater;
  if (layout === 'grid' || layout === 'dates') return false;
  if (name.counts.text + name.counts.number + name.counts.contact > (1 - LEAST_BLANK) * rows.length) return false;
  const isWritten = (row: number, { index }: Column): boolean => !sheet.cell(row, index).isEmpty;
  const starts = rows.filter((row) => isWritten(row, name));
  // On a form, a row with no name is someone else's response.
  const isForm = table.columns.some(
    (column) => column.holds === 'times' && distinctIn(table, [column], Infinity).length > starts.length,
  );
  const isEachOnce = new Candidate(table, rater).names.length > 0.8 * starts.length;
  if (starts[0] !== rows[0] || starts.length < 2 || isForm || !isEachOnce) return false;

  const answers = new Set(slots.map(({ column }) => column));
  const own = table.columns.filter(
    (column) => !answers.has(column) && rows.every((row) => isWritten(row, column) === isWritten(row, name)),
  );
  const startOf = new Map<number, number>();
  for (const [at, row] of rows.entries())
    startOf.set(row, isWritten(row, name) ? row : (startOf.get(rows[at - 1]) ?? row));
  const originals = new Map(Array.from(starts, (row) => [row, sheet.cellsOf(row)]));
  for (const [row, start] of startOf) {
    for (const { index } of own)
      if (sheet.markOn(start, index)) sheet.mark(sheet.lineOf(row), index, sheet.markOn(start, index));
  }
  sheet.rewriteRows((texts, row) => {
    const first = originals.get(startOf.get(row) ?? -1);
    if (first) for (const { index } of own) texts[index] = first[index].raw;
  });
  return true;
}
