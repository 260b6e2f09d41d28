import { nameKey } from '../../common/names.ts';
import { type Column, holdsAnswers, shareOf, type Table } from './table.ts';

/** Tables side by side are typed by hand, so they are never tall. */
const SAMPLE_ROWS = 2_000;
const MOST_CANDIDATES = 40;

/** Cuts a table where another starts to its right. */
export function splitSideBySide(table: Table): Table[] {
  const columns = table.columns.slice(
    Math.max(
      0,
      table.columns.findIndex((column) => !isGap(column)),
    ),
  );
  const candidates = [...columns.keys()].filter((at) => at > 1 && mayStartTable(columns, at));
  const cut = candidates
    .slice(0, MOST_CANDIDATES)
    .find((at) => startsTable(table, columns.slice(0, at), columns.slice(at)));
  if (cut === undefined) return [{ ...table, columns: columns.filter((column) => !isGap(column)) }];
  return [columns.slice(0, cut), columns.slice(cut)].flatMap((part) => splitSideBySide(narrowed(table, part)));
}

function isGap({ header, holds }: Column): boolean {
  return header === '' && holds === 'nothing';
}

function mayStartTable(columns: readonly Column[], at: number): boolean {
  const column = columns[at];
  return !isGap(column) && (isGap(columns[at - 1]) || column.header === '' || column.holds === 'text');
}

function startsTable(table: Table, left: readonly Column[], right: readonly Column[]): boolean {
  const headings = new Set(left.map(({ header }) => nameKey(header)));
  const labels = new Set(
    left.filter((column, at) => at === 0 || column.holds === 'text').flatMap((column) => keysIn(table, column)),
  );
  const [first, ...rest] = right.filter((column) => !isGap(column));
  const mirrors =
    shareOf(keysIn(table, first), (key) => headings.has(key)) > 0.5 &&
    shareOf(rest.slice(0, labels.size), ({ header }) => labels.has(nameKey(header))) > 0.5;
  if (mirrors) return true;

  // After a gap, the same people start a table of their own, unless the headings show one more date on the same row.
  const stem = ({ header }: Column): string => nameKey(header).replace(/\d/g, '');
  const isNextDate = first.header !== '' && left.slice(1).some((column) => stem(column) === stem(first));
  const namesPeople = (column: Column): boolean =>
    column.holds === 'text' && shareOf(keysIn(table, column), (key) => headings.has(key) || labels.has(key)) > 0.4;
  const hasOwnNames = [first, ...rest.slice(0, 1)].some(namesPeople) || stem(first) === stem(left[0]);
  const hasAnswers = left.slice(1).some(holdsAnswers) || (rest.some(holdsAnswers) && left.length > 2);
  return isGap(left[left.length - 1]) && rest.length > 0 && hasAnswers && hasOwnNames && !isNextDate;
}

function keysIn({ sheet, rows }: Table, { index }: Column): string[] {
  const keys = Array.from(rows.subarray(0, SAMPLE_ROWS), (row) => sheet.cell(row, index).key);
  return [...new Set(keys)].filter((key) => key !== '');
}

function narrowed(table: Table, columns: readonly Column[]): Table {
  const rows = table.rows.filter((row) => columns.some(({ index }) => !table.sheet.cell(row, index).isEmpty));
  return { ...table, columns, rows };
}
