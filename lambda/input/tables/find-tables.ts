import { nameKey } from '../../common/names.ts';
import { shareOf } from '../collections.ts';
import type { Cell } from '../containers/cell.ts';
import type { Sheet } from '../containers/sheet.ts';
import { NameFinder } from '../guests/name-finder.ts';
import { indexOfNames, spellingOf } from '../guests/name-index.ts';
import { hasGapAbove } from './header.ts';
import { stackedBlocks } from './stacked.ts';
import {
  type Column,
  distinctIn,
  type Found,
  holdsAnswers,
  profile,
  SAMPLE_ROWS,
  sampleOf,
  type Table,
} from './table.ts';
import { readLettersAsNames, readRatingsWithDecisions } from './unclear-cells.ts';

const MOST_CANDIDATES = 40;
const SAMPLE_GUESTS = 200;

/** Cuts a sheet into its tables, and profiles each column. It decides nothing about what they mean. */
export function findTables(sheet: Sheet): Table[] {
  readLettersAsNames(sheet);
  readRatingsWithDecisions(sheet);
  if (!sheet.fields) return stackedBlocks(sheet).map(profile).flatMap(splitSideBySide);
  const rows = new Int32Array(sheet.height).map((_, row) => row);
  return [profile({ sheet, title: '', line: 1, headers: sheet.fields, rows })];
}

/** Cuts a table where another starts to its right. */
function splitSideBySide(table: Table): Table[] {
  if (listsOtherHeadings(table, [table])) return [table];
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

  const stem = ({ header }: Column): string => nameKey(header).replace(/\d/g, '');
  const isNextDate = first.header !== '' && left.slice(1).some((column) => stem(column) === stem(first));
  if (isNextDate) return false;
  if (pickEachOther(sampleOf(table, SAMPLE_GUESTS), left, [first, ...rest])) return true;

  // After a gap, the same people start a table of their own.
  const namesPeople = (column: Column): boolean =>
    column.holds === 'text' && shareOf(keysIn(table, column), (key) => headings.has(key) || labels.has(key)) > 0.4;
  const hasOwnNames = [first, ...rest.slice(0, 1)].some(namesPeople) || stem(first) === stem(left[0]);
  const hasAnswers = left.slice(1).some(holdsAnswers) || (rest.some(holdsAnswers) && left.length > 2);
  return isGap(left[left.length - 1]) && rest.length > 0 && hasAnswers && hasOwnNames;
}

/** Whether each side opens with its own guests, who are all different, and then names the other side's. */
function pickEachOther(table: Table, ...sides: (readonly Column[])[]): boolean {
  const [left, right] = sides.map((columns) => {
    const hasBadges = columns[0].holds === 'numbers' && columns.length > 2;
    const own = columns.slice(0, hasBadges ? 2 : 1);
    const names = Array.from(table.rows, (row) => own.map((column) => column.at(row).text).join(' '));
    return { guests: names.filter((name) => name.trim() !== ''), picks: columns.slice(own.length) };
  });
  const guests = [...left.guests, ...right.guests];
  if (new Set(guests).size < guests.length) return false;
  const picksAmong = (columns: readonly Column[], others: readonly string[]): boolean => {
    const finder = new NameFinder(others);
    const lists = columns.filter(({ holds, counts }) => holds !== 'contacts' && counts.text > 0);
    const isPick = ({ cell }: Found): boolean => finder.find(cell.text, true).length > 0;
    return lists.some((column) => shareOf(distinctIn(table, [column], Infinity), isPick) > 2 / 3);
  };
  return picksAmong(left.picks, right.guests) && picksAmong(right.picks, left.guests);
}

function keysIn({ sheet, rows }: Table, { index }: Column): string[] {
  const keys = Array.from(rows.subarray(0, SAMPLE_ROWS), (row) => sheet.cell(row, index).key);
  return [...new Set(keys)].filter((key) => key !== '');
}

function narrowed(table: Table, columns: readonly Column[]): Table {
  const rows = table.rows.filter((row) => columns.some((column) => !column.at(row).isEmpty));
  return { ...table, columns, rows };
}

/** Whether most of a table's columns hold the names that head other columns, from the top down with no gaps. */
export function listsOtherHeadings(table: Table, among: readonly Table[]): boolean {
  const { sheet, rows, columns } = table;
  const isOfNames = ({ columns: own }: Table): boolean =>
    own.filter(({ holds }) => holds === 'text').length > 2 &&
    own.every(({ holds }) => holds === 'text' || holds === 'nothing');
  if (!isOfNames(table) || rows.length > SAMPLE_ROWS || rows.subarray(1).some((row) => hasGapAbove(sheet, row)))
    return false;
  const headings = indexOfNames(
    among.filter(isOfNames).flatMap((own) => own.columns.map(({ header }) => spellingOf(header))),
  );
  const listsOthers = (column: Column): boolean => {
    const cells = Array.from(rows.subarray(0, column.counts.text), (row) => column.at(row));
    const isOther = (cell: Cell): boolean => headings.find(cell).some((key) => key !== nameKey(column.header));
    return !cells.some(({ isEmpty }) => isEmpty) && shareOf(cells, isOther) >= 0.5;
  };
  return (
    shareOf(
      columns.filter(({ holds }) => holds === 'text'),
      listsOthers,
    ) >
    2 / 3
  );
}
