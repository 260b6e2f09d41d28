import { quote } from '../../common/wording.ts';
import { shareOf } from '../collections.ts';
import type { Cell, Kind } from '../containers/cell.ts';
import type { Sheet } from '../containers/sheet.ts';
import type { Questions } from '../questions.ts';
import { findTables } from '../tables/find-tables.ts';
import { findHeader, hasGapAbove, isTitle, isValue, textOf } from '../tables/header.ts';
import { profile, type Table } from '../tables/table.ts';
import { kindsOf } from '../vocabulary/header-kinds.ts';
import { wordsOf } from '../vocabulary/words.ts';

const MOST_TITLE_ROWS = 10;
const SAMPLE_ROWS = 50;
const DETAILS: readonly Kind[] = ['contact', 'number', 'time'];

/**
 * Finds the list, and profiles its columns as those of answers are. Its header is found differently: a list may have
 * none, and nothing in it comes back.
 */
export function guestTableIn(sheets: readonly Sheet[], questions: Questions): Table {
  const sheet = sheets.find((own) => own.fields || headerRowOf(own) >= 0) ?? sheets[0];
  if (sheet.fields) return findTables(sheet)[0];
  const found = headerRowOf(sheet);
  const header = found < 0 && isFirstRowAHeader(sheet, questions) ? 0 : found;
  const body = header < 0 && opensWithATitle(sheet) ? 1 : header + 1;
  const headings = header < 0 ? [] : sheet.cellsOf(header);
  const isRepeat = (row: number): boolean =>
    header >= 0 && sheet.cellsOf(row).every((cell, at) => cell === headings[at]);
  const rows = Int32Array.from({ length: sheet.height - body }, (_, at) => body + at).filter((row) => !isRepeat(row));
  return profile({
    sheet,
    title: '',
    line: sheet.lineOf(Math.max(0, header)),
    headers: headings.map(({ text }) => text),
    rows,
  });
}

/** A header has a header's words. Failing that it is found as for answers, if it has words over addresses, numbers or dates. */
function headerRowOf(sheet: Sheet): number {
  const rows = firstRows(sheet);
  const usualLine = findHeader(sheet, 0)?.line;
  return rows.slice(0, MOST_TITLE_ROWS).findIndex((cells, row) => {
    if (cells.some(({ kind }) => kind === 'contact')) return false;
    const below = rows.slice(row + 1);
    if (isTitle(cells) && shareOf(below, (own) => !isTitle(own)) > 0.5 && below.some(hasHeaderWord)) return false;
    const headsValues = ({ kind, text }: Cell, at: number): boolean =>
      kind === 'text' && !/[@\d]/.test(text) && shareOf(below, (own) => DETAILS.includes(own[at]?.kind)) > 0.5;
    return hasHeaderWord(cells) || (sheet.lineOf(row) === usualLine && cells.some(headsValues));
  });
}

/** One text, and then a gap, above rows that each have several. */
function opensWithATitle(sheet: Sheet): boolean {
  const [first, ...rest] = firstRows(sheet);
  return rest.length > 1 && isTitle(first) && hasGapAbove(sheet, 1) && !hasGapAbove(sheet, 2) && !rest.some(isTitle);
}

function hasHeaderWord(cells: readonly Cell[]): boolean {
  return cells.some(({ text }) => {
    const kinds = kindsOf(text);
    const isNamed = (['rater', 'firstName', 'contact', 'group'] as const).some((kind) => kinds.has(kind));
    return isNamed || wordsOf(text).are('name', 'firstName', 'lastName', 'email');
  });
}

/** Under headings that we don't know, only this gives a header away: below it the groups repeat, and it doesn't. */
function isFirstRowAHeader(sheet: Sheet, questions: Questions): boolean {
  const [first, ...rest] = firstRows(sheet);
  const standsOut = (cell: Cell, at: number): boolean => {
    const below = rest.flatMap((cells) => (cells[at]?.isEmpty === false ? [cells[at].key] : []));
    const isAGroup = wordsOf(cell.text).has('men', 'women', 'nonBinary', 'everyone');
    return (
      !cell.isEmpty &&
      !isAGroup &&
      below.length > 3 &&
      2 * new Set(below).size <= below.length &&
      !below.includes(cell.key)
    );
  };
  if (first.some(isValue) || !first.some(standsOut)) return false;
  const text = `The list starts with ${quote(textOf([first]))}. Is that a guest?`;
  return questions.ask({ about: 'first row', text, choices: ['header', 'guest'] }) !== 'guest';
}

function firstRows(sheet: Sheet): Cell[][] {
  return Array.from({ length: Math.min(SAMPLE_ROWS, sheet.height) }, (_, row) => sheet.cellsOf(row));
}
