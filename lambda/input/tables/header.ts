import { shareOf } from '../collections.ts';
import type { Cell } from '../containers/cell.ts';
import type { Sheet } from '../containers/sheet.ts';
import { kindsOf } from '../vocabulary/header-kinds.ts';
import { headsAList } from '../vocabulary/phrases.ts';

/** How far ahead a header, or a name's next mention, is looked for. */
const NEARBY_ROWS = 50;
const MOST_HEADER_ROWS = 4;
/** A list such as "4, 6" or "4 - Ann, 6 - Bea". */
const BADGES = /^#?\d+(\W+|\W+\p{L}[^\d=]*[,;] ?#?)\d/u;
/** Qualtrics adds a row of these under its headers. */
const IMPORT_ID = /^\{.*\}$/;

export interface Header {
  readonly title: string;
  readonly line: number;
  /** Empty if the table starts straight with its rows. */
  readonly cells: readonly Cell[];
  readonly headers: readonly string[];
  /** The first row after it. */
  readonly body: number;
}

/** Finds the header of the table that starts at or below `from`, past any titles. */
export function findHeader(sheet: Sheet, from: number): Header | undefined {
  const rows = Array.from({ length: Math.min(NEARBY_ROWS, sheet.height - from) }, (_, index) =>
    sheet.cellsOf(from + index),
  );
  const spanning = rows.findIndex((row, index) => spansNextRow(row, rows.slice(index + 1)));
  if (spanning < 0) return undefined;

  let body = isData(rows[spanning], rows.slice(spanning + 1)) ? spanning : spanning + 1;
  while (body > spanning && body - spanning < MOST_HEADER_ROWS && isMoreHeader(rows, body)) body++;
  const last = rows.slice(0, body).findLastIndex((row) => !isImportIds(row));
  const hasHeader = last >= spanning || (last >= 0 && !isTitle(rows[last]) && !hasGapAbove(sheet, from + last + 1));
  const cells = hasHeader ? rows[last] : [];
  return {
    title: textOf(rows.slice(0, hasHeader ? last : body)),
    line: sheet.lineOf(from + (hasHeader ? last : body)),
    cells,
    headers: hasHeader ? headersOf(cells, rows[last - 1] ?? []) : [],
    body: from + body,
  };
}

export function filled(cells: readonly Cell[]): Cell[] {
  return cells.filter(({ isEmpty }) => !isEmpty);
}

/** What rows hold and headers don't. */
export function isValue({ kind }: Cell): boolean {
  return kind === 'number' || kind === 'decision' || kind === 'time' || kind === 'contact';
}

/** One text, even if a merge repeats it across the row. */
export function isTitle(cells: readonly Cell[]): boolean {
  const [first, ...rest] = filled(cells);
  return rest.every((cell) => cell === first && !cell.isAnswer);
}

export function textOf(rows: readonly (readonly Cell[])[]): string {
  return [...new Set(rows.flatMap(filled).map(({ text }) => text))].join(' ');
}

/** Whether a name is mentioned again in the rows after `row`. */
export function recursBelow(sheet: Sheet, row: number, { key }: Cell): boolean {
  for (let below = row + 1; below < Math.min(sheet.height, row + NEARBY_ROWS); below++) {
    if (sheet.cellsOf(below).some((cell) => cell.key === key)) return true;
  }
  return false;
}

export function hasGapAbove(sheet: Sheet, row: number): boolean {
  return sheet.lineOf(row) > sheet.lineOf(row - 1) + 1;
}

function spansNextRow(row: readonly Cell[], below: readonly (readonly Cell[])[]): boolean {
  const start = row.findIndex(({ isEmpty }) => !isEmpty);
  const next = below.find((cells) => !isTitle(cells));
  // One heading after an empty corner is a chart of one person, if the row under it is no wider.
  if (isTitle(row) && (start === 0 || filled(row).length > 1)) return false;
  if (!next) return !isTitle(row);
  // Picks may run on past the last heading.
  if (row.some(({ text }) => kindsOf(text).has('rater')) && headsAList(row[row.length - 1].text)) return true;
  const spanned = next.filter((cell, column) => !cell.isEmpty && row[column]?.isEmpty === false);
  return spanned.length > (2 / 3) * filled(next.slice(start)).length;
}

/** A row of answers looks like the rows under it, and its names come up again. */
function isData(row: readonly Cell[], below: readonly (readonly Cell[])[]): boolean {
  const next = below[0] ?? [];
  const isLikeNext = (cell: Cell, column: number): boolean => cell.kind === next[column]?.kind;
  if (row.some((cell, column) => ['time', 'contact'].includes(cell.kind) && isLikeNext(cell, column))) return true;
  const hasCorner = row.findIndex(({ isEmpty }) => !isEmpty) <= next.findIndex(({ isEmpty }) => !isEmpty);
  if (!hasCorner || !row.some((cell, column) => cell.isAnswer && isLikeNext(cell, column))) return false;
  const texts = row.filter(({ kind }) => kind === 'text');
  // A chart's corner comes up again too, but only in the next chart's corner.
  const namesBelow = new Set(
    below.filter((cells) => cells[0] !== row[0] || texts.length > 1).flatMap((cells) => cells.map(({ key }) => key)),
  );
  return texts.length === 0 ? row.every(isLikeNext) : shareOf(texts, ({ key }) => namesBelow.has(key)) >= 0.5;
}

/** A further header row has words wherever the rows of answers have something else, and starts with no guest's name. */
function isMoreHeader(rows: readonly (readonly Cell[])[], index: number): boolean {
  const row = rows[index];
  if (!row || isTitle(row)) return false;
  if (isImportIds(row)) return true;
  const next = rows.slice(index + 1).find((cells) => cells.some(isValue));
  // "Date" is a heading as well as an answer.
  const isAnswer = (cell: Cell): boolean => (isValue(cell) && kindsOf(cell.text).size === 0) || BADGES.test(cell.text);
  if (!next || row.some(isAnswer)) return false;
  const valueColumns = [...next.keys()].filter((column) => isValue(next[column]));
  const label = row[next.findIndex(({ isEmpty }) => !isEmpty)];
  const isGuest = label?.isEmpty === false && rows.some((cells) => cells !== row && namesGuest(cells, label));
  return !isGuest && shareOf(valueColumns, (column) => row[column]?.kind === 'text') > 0.5;
}

/** Whether a row has this text as a name would stand there: beside an answer, or across the top of a chart. */
function namesGuest(cells: readonly Cell[], { key }: Cell): boolean {
  const column = cells.findIndex((cell) => cell.key === key);
  return column > 0 || (column === 0 && cells.some(isValue));
}

function isImportIds(row: readonly Cell[]): boolean {
  return shareOf(filled(row), ({ text }) => IMPORT_ID.test(text)) > 0.5;
}

/** Where one row doesn't tell the columns apart, as with "Ann" over "Rating" and "Again?", the row above joins in. */
function headersOf(lower: readonly Cell[], upper: readonly Cell[]): string[] {
  const own = lower.map(({ text }) => text);
  const repeats = new Set(filled(lower)).size < filled(lower).length;
  const gaps = upper.filter((cell, column) => !cell.isEmpty && !own[column]).length;
  if (isTitle(upper) || !(repeats || gaps > 1)) return own;
  let above = '';
  return Array.from({ length: Math.max(lower.length, upper.length) }, (_, column) => {
    const over = upper[column]?.text ?? '';
    above = over || above;
    if (!own[column] || own[column] === over) return over;
    return above && repeats ? `${above} - ${own[column]}` : own[column];
  });
}
