import { nameKey } from '../../common/names.ts';
import { shareOf } from '../collections.ts';
import type { Sheet } from '../containers/sheet.ts';
import { stackedBlocks } from './stacked.ts';
import { type Column, holdsAnswers, profile, type Table } from './table.ts';

/** Cuts a sheet into its tables, and profiles each column. It decides nothing about what they mean. */
export function findTables(sheet: Sheet): Table[] {
  readLettersAsNames(sheet);
  if (!sheet.fields) return stackedBlocks(sheet).map(profile).flatMap(splitSideBySide);
  const rows = new Int32Array(sheet.height).map((_, row) => row);
  return [profile({ sheet, title: '', line: 1, headers: sheet.fields, rows })];
}

/** The letters that are also answers. */
const MARKS = ['X', 'Y', 'N', 'J'];
const SAMPLE = { rows: 500, columns: 4, names: 8 };

/** Where X and Y stand among the guests' names, they are names throughout the sheet, and no ticks. */
function readLettersAsNames(sheet: Sheet): void {
  if (!MARKS.some((letter) => sheet.has(letter))) return;
  const rows = Array.from({ length: Math.min(sheet.height, SAMPLE.rows) }, (_, row) => row);
  for (let column = 0; column < SAMPLE.columns; column++) {
    const cells = [...new Set(rows.map((row) => sheet.cell(row, column)))];
    const letters = cells.filter(({ text }) => MARKS.includes(text));
    if (letters.length === 0) continue;
    // Past the first column, longer names may be the headings of two charts of ticks.
    const names = cells.filter(({ kind, text }) => kind === 'text' && (column === 0 || /^[A-Z]$/.test(text)));
    const turnUp = names
      .slice(0, SAMPLE.names)
      .filter((name) => rows.some((row) => sheet.cellsOf(row).some((cell, at) => cell === name && at !== column)));
    if (turnUp.length < 2) continue;
    for (const { raw } of letters) sheet.readAsText(raw);
    return;
  }
}

/** Tables side by side are typed by hand, so they are never tall. */
const SAMPLE_ROWS = 2_000;
const MOST_CANDIDATES = 40;

/** Cuts a table where another starts to its right. */
function splitSideBySide(table: Table): Table[] {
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
