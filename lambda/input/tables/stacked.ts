import { IntList, shareOf } from '../collections.ts';
import { type Cell, EMPTY } from '../containers/cell.ts';
import type { Sheet } from '../containers/sheet.ts';
import { LIMITS, overLimit } from '../limits.ts';
import { kindsOf } from '../vocabulary/header-kinds.ts';
import { couldBeAName } from '../vocabulary/phrases.ts';
import { filled, findHeader, type Header, hasGapAbove, isTitle, isValue, recursBelow, textOf } from './header.ts';
import type { Block } from './table.ts';

const MOST_TITLE_ROWS = 5;

/** Cuts a sheet into the tables that stand one below the other. */
export function stackedBlocks(sheet: Sheet): Block[] {
  const blocks: Block[] = [];
  const names = new NamesAbove(sheet);
  let titles = '';
  for (let header = findHeader(sheet, 0); header; ) {
    if (blocks.length === LIMITS.tables) throw overLimit('The file has too many tables', LIMITS.tables, header.line);
    const { rows, next } = new Body(sheet, header, names).read();
    const title = `${titles} ${header.title}`.trim();
    const own = next < sheet.height ? withoutTitles(sheet, rows, next, names) : withoutFootnotes(sheet, rows);
    titles = textOf([...rows.subarray(own.length)].map((row) => sheet.cellsOf(row)));
    blocks.push({ sheet, title, line: header.line, headers: header.headers, rows: own });
    header = next < sheet.height ? findHeader(sheet, next) : undefined;
  }
  return blocks;
}

/** The last rows may be the next table's title, though a name alone is a guest who ticked nobody. */
function withoutTitles(sheet: Sheet, rows: Int32Array, next: number, names: NamesAbove): Int32Array {
  const nextHeader = sheet.cellsOf(next);
  const isGuest = ({ key }: Cell): boolean => names.isHeading(key) || nextHeader.some((cell) => cell.key === key);
  let end = rows.length;
  for (; end > Math.max(0, rows.length - MOST_TITLE_ROWS); end--) {
    const cells = sheet.cellsOf(rows[end - 1]);
    const looksLikeTitle = isTitle(cells) || standsApartFromAnswers(sheet, rows[end - 1]);
    if (!looksLikeTitle || filled(cells).some(isGuest)) break;
  }
  return rows.subarray(0, end);
}

/** A sentence or a key at the foot of a table is no guest. */
function withoutFootnotes(sheet: Sheet, rows: Int32Array): Int32Array {
  const isKeyEntry = ({ text }: Cell): boolean => /[=＝]/.test(text);
  // Answers may be written as "1 = no" too, but then the first row's are.
  const isLineOfKeys = (cells: readonly Cell[]): boolean =>
    cells.slice(1).every(isKeyEntry) && !sheet.cellsOf(rows[0]).some(isKeyEntry);
  const isFootnote = (row: number): boolean => {
    const cells = filled(sheet.cellsOf(row));
    if (isTitle(cells) && cells.some(isKeyEntry)) return true;
    return hasGapAbove(sheet, row) && (isTitle(cells) ? !couldBeAName(textOf([cells])) : isLineOfKeys(cells));
  };
  let end = rows.length;
  while (end > Math.max(1, rows.length - MOST_TITLE_ROWS) && isFootnote(rows[end - 1])) end--;
  return rows.subarray(0, end);
}

/** A title may have a date or a note beside it. It is then told by the gap above it, and by holding no answer. */
function standsApartFromAnswers(sheet: Sheet, row: number): boolean {
  const hasAnswer = (own: number): boolean => sheet.cellsOf(own).some(({ isAnswer }) => isAnswer);
  return row > 0 && hasGapAbove(sheet, row) && hasAnswer(row - 1) && !hasAnswer(row);
}

/** The names seen so far on a sheet. They are gathered only when asked for, since most rows never need them. */
class NamesAbove {
  private readonly sheet: Sheet;
  private readonly headings = new Set<string>();
  private readonly inRows = new Set<string>();
  private gathered = 0;

  constructor(sheet: Sheet) {
    this.sheet = sheet;
  }

  addHeadings(cells: readonly Cell[]): void {
    for (const { key } of filled(cells)) this.headings.add(key);
  }

  isHeading(key: string): boolean {
    return this.headings.has(key);
  }

  has({ key }: Cell, row: number): boolean {
    for (; this.gathered < row && this.inRows.size < LIMITS.people; this.gathered++) {
      // The first cell of a row may be a badge number.
      filled(this.sheet.cellsOf(this.gathered)).forEach((cell, place) => {
        if (place === 0 || cell.kind === 'text') this.inRows.add(cell.key);
      });
    }
    return this.headings.has(key) || this.inRows.has(key);
  }
}

/** Walks down from a header to the start of the next table. */
class Body {
  private readonly sheet: Sheet;
  private readonly header: Header;
  private readonly names: NamesAbove;
  private readonly rows = new IntList();
  /** The first column of the rows, and what the first row has there. */
  private readonly side: number;
  private readonly firstLabel: Cell;
  private readonly mayHaveBadges: boolean;

  constructor(sheet: Sheet, header: Header, names: NamesAbove) {
    this.sheet = sheet;
    this.header = header;
    this.names = names;
    const firstRow = header.body < sheet.height ? sheet.cellsOf(header.body) : [];
    this.side = Math.max(
      0,
      firstRow.findIndex(({ isEmpty }) => !isEmpty),
    );
    this.firstLabel = firstRow[this.side] ?? EMPTY;
    this.mayHaveBadges = header.cells[this.side]?.isEmpty || header.cells.some(({ kind }) => kind === 'number');
    names.addHeadings(header.cells);
  }

  read(): { rows: Int32Array; next: number } {
    const { sheet, rows } = this;
    let row = this.header.body;
    for (let goesOn = false; row < sheet.height; row++) {
      if (!this.isPlainlyData(row)) {
        const cells = sheet.cellsOf(row);
        if (this.repeatsHeader(cells) && (goesOn || !this.isChartSoFar())) {
          goesOn = true;
          continue;
        }
        if (rows.length > 0 && this.isNextHeader(cells, row)) break;
      }
      rows.push(row);
    }
    return { rows: rows.toArray(), next: row };
  }

  /** Nearly every row starts like the first and holds an answer, and this is all that is done for those. */
  private isPlainlyData(row: number): boolean {
    const { sheet, side } = this;
    const label = sheet.cell(row, side);
    if (label.kind !== this.firstLabel.kind || label === this.header.cells[side]) return false;
    for (let column = sheet.widthOf(row) - 1; column >= side; column--)
      if (isValue(sheet.cell(row, column))) return true;
    return false;
  }

  private repeatsHeader(cells: readonly Cell[]): boolean {
    const own = this.header.cells;
    return cells.length === own.length && cells.every(({ key }, column) => key === own[column].key);
  }

  /** A chart has each rater once, and no timestamps. Under the same header, any other table simply goes on. */
  private isChartSoFar(): boolean {
    const labels = new Set([...this.rows.toArray()].map((row) => this.sheet.cell(row, this.side).key));
    return labels.size === this.rows.length && this.firstLabel.kind !== 'time';
  }

  private isNextHeader(cells: readonly Cell[], row: number): boolean {
    const { side, names } = this;
    const label = cells[side] ?? EMPTY;
    const headings = filled(cells.filter((_, column) => column !== side));
    if (headings.length === 0 || (isTitle(cells) && filled(cells).length > 1)) return false;
    if (this.repeatsHeader(cells) || this.hasHeaderWords(cells)) return true;
    const isBadge = (cell: Cell): boolean => this.mayHaveBadges && names.has(cell, row);
    const answers = headings.filter(isValue);
    const hasAnswers = shareOf(answers, (cell) => !isBadge(cell)) > 0.5 || new Set(answers).size < answers.length;
    if (hasAnswers) return label.isEmpty && this.countGuestsUnderAnswers(cells, row) > headings.length / 2;
    // A guest's own row may repeat a heading too, where a tick is exported as the name that was ticked.
    const sharesAHeading = cells.some((cell, column) => cell.kind === 'text' && cell === this.header.cells[column]);
    if (sharesAHeading) return label === this.header.cells[side] || !this.header.cells.includes(label) || label.isEmpty;
    if (!this.headsValues(cells, row) || (!label.isEmpty && names.has(label, row))) return false;
    if (shareOf(headings, (cell) => names.has(cell, row)) >= 0.5) return this.liesOverAnswers(cells);
    // A guest who picked nobody looks like a title, so a title alone isn't enough.
    const followsTitle = isTitle(this.sheet.cellsOf(row - 1)) && this.liesOverAnswers(cells);
    const standsApart = hasGapAbove(this.sheet, row) || followsTitle || cells.length > this.header.headers.length + 1;
    return standsApart && (label.isEmpty || !recursBelow(this.sheet, row, label));
  }

  /** A row of answers has its names under other names. Only a header has them where the first row has answers. */
  private countGuestsUnderAnswers(cells: readonly Cell[], row: number): number {
    const isUnderAnswer = (column: number): boolean => this.sheet.cell(this.header.body, column).isAnswer;
    return cells.filter((cell, column) => cell.kind === 'text' && isUnderAnswer(column) && this.names.has(cell, row))
      .length;
  }

  private hasHeaderWords(cells: readonly Cell[]): boolean {
    if (cells.some(isValue)) return false;
    const kinds = cells.map(({ text }) => kindsOf(text));
    return (['rater', 'rated', 'rating'] as const).every((kind) => kinds.some((own) => own.has(kind)));
  }

  /** Whether one of the next rows has a value under one of these cells. */
  private headsValues(cells: readonly Cell[], row: number): boolean {
    const below = [row + 1, row + 2, row + 3].filter((next) => next < this.sheet.height);
    return cells.some((cell, column) => !cell.isEmpty && below.some((next) => isValue(this.sheet.cell(next, column))));
  }

  /** In a table of names, a row of names is nothing new. Where the answers were, it is a header. */
  private liesOverAnswers(cells: readonly Cell[]): boolean {
    const above = [...this.rows.toArray(50)];
    const isOverText = (column: number): boolean => above.some((row) => this.sheet.cell(row, column).kind === 'text');
    const columns = [...cells.keys()].filter((column) => column > this.side && !cells[column].isEmpty);
    return shareOf(columns, isOverText) < 0.5 || (cells[this.side]?.isEmpty && shareOf(columns, isOverText) < 1);
  }
}
