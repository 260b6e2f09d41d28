// Which columns hold a way to reach a guest, and what each row has there.

import { shareOf } from '../collections.ts';
import type { ColumnOption } from '../layout/column-option.ts';
import { LIMITS } from '../limits.ts';
import { type Column, distinctIn, headed, sampleOf, type Table } from '../tables/table.ts';
import { wordsOf } from '../vocabulary/words.ts';

const ENOUGH_HANDLES = 20;
const ADDRESS_OR_NUMBER = /@|(\d\D{0,3}){5}/;

/** Email addresses and phone numbers under any header, those that a header vouches for first. */
export function contactColumns(table: Table, free: readonly Column[], chosen: ColumnOption): Column[] {
  const named = chosen.column('contact');
  if (named || chosen.isNone('contact')) return named ? [named] : [];
  const vouched = [...headed(free, 'contact'), ...headed(free, 'ratedContact')].filter(
    ({ holds }) => holds !== 'decisions',
  );
  const rest = free.filter((column) => !vouched.includes(column) && !wordsOf(column.header).has('someoneElse'));
  const others = rest.filter(({ holds, header }) => holds === 'contacts' && !/\bid\b/i.test(header));
  const handles = rest.filter((column) => holdsHandles(table, column));
  const hasAddresses = (column: Column): boolean =>
    table.rows.subarray(0, 50).some((row) => column.at(row).text.includes('@'));
  return [...vouched, ...others.filter(hasAddresses), ...others.filter((column) => !hasAddresses(column)), ...handles];
}

/** Names on a service such as Discord: under a heading that says so, or each with its @. */
export function holdsHandles(table: Table, column: Column): boolean {
  if (column.holds !== 'text') return false;
  const values = distinctIn(sampleOf(table), [column], ENOUGH_HANDLES);
  if (shareOf(values, ({ cell }) => cell.text.startsWith('@')) > 0.5) return true;
  const words = wordsOf(column.header);
  return words.has('handle') && !words.has('sharing', 'negation', 'against', 'choice', 'remarks');
}

/**
 * Gives a row's first address, number or handle. That leaves out Microsoft Forms' "anonymous", and a "yes" under
 * "Contact?". In a column that the organiser named, any text will do.
 */
export function contactFinder(
  table: Table,
  columns: readonly Column[],
  areNamed = false,
): (row: number) => string | undefined {
  const sources = columns.map((column) => ({ index: column.index, hasHandles: holdsHandles(table, column) }));
  return (row) => {
    for (const { index, hasHandles } of sources) {
      const { text, kind, isBlank } = table.sheet.cell(row, index);
      if (isBlank || text.length > LIMITS.nameLength) continue;
      if (kind === 'contact' || areNamed || (hasHandles && kind === 'text') || ADDRESS_OR_NUMBER.test(text))
        return text;
    }
    return undefined;
  };
}
