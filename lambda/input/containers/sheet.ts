import { formatCount } from '../../common/wording.ts';
import { IntList } from '../collections.ts';
import type { Place } from '../findings.ts';
import { LIMITS, overLimit } from '../limits.ts';
import { Cell, EMPTY } from './cell.ts';

/** Past this many different texts, the rest are ids and timestamps, which aren't worth looking up. */
const MOST_SHARED = 2 ** 20;
/** A row of nothing else is a line drawn across the table. */
const RULING = /^[\s`~:=_|+–—-]*$/;

/** The mark on a cell whose text has a line through it. Any other mark describes its colours. */
export const STRUCK = 'struck out';
/** A number beside an equals sign, or two numbers that each have a label. */
const EQUATION = /\d ?[=＝]|[=＝] ?\d|\d ?[:–—-] ?\p{L}\D{1,40}\d ?[:–—-] ?\p{L}/u;
const MOST_EQUATIONS = 100;

/** A table of cells, whatever kind of file held it. Empty and ruled rows are left out, so `row` is an index and `line` a place. */
export class Sheet {
  /** A worksheet's name, or a file's where there are several. */
  name?: string;
  /** Why it isn't read unless it is asked for. */
  setAside?: 'hidden' | 'a chart';
  /** The headers, where the file states them apart from the rows, as JSON does. */
  fields?: readonly string[];
  /** The file's own sheets, if this one is their cells laid out anew. */
  madeFrom?: readonly Sheet[];
  private readonly marks = new Map<number, string>();
  private readonly struckParts = new Map<number, string>();
  private readonly cells: Cell[] = [EMPTY];
  private readonly codeOfText = new Map<string, number>([['', 0]]);
  /** Every row's cells, end to end, as indices into `cells`. */
  private codes = new IntList();
  private rowEnds = new IntList();
  private lines = new IntList();

  constructor(name?: string) {
    this.name = name;
    this.rowEnds.push(0);
  }

  get height(): number {
    return this.lines.length;
  }

  get hasMarks(): boolean {
    return this.marks.size > 0;
  }

  /** The texts that may be a key to the numbers, such as "1 = no". */
  get equations(): string[] {
    const found = this.fields ? [] : this.cells.filter(({ text }) => EQUATION.test(text));
    return found.slice(0, MOST_EQUATIONS).map(({ text }) => text);
  }

  mark(line: number, column: number, mark: string, struckPart?: string): void {
    this.marks.set(line * LIMITS.columns + column, mark);
    if (struckPart) this.struckParts.set(line * LIMITS.columns + column, struckPart);
  }

  /** The struck-out text, where only part of a cell is. */
  struckPartAt(line: number, column: number): string | undefined {
    return this.struckParts.get(line * LIMITS.columns + column);
  }

  /** '' if the cell is plain. */
  markAt(line: number, column: number): string {
    return this.marks.get(line * LIMITS.columns + column) ?? '';
  }

  markOn(row: number, column: number): string {
    return this.markAt(this.lineOf(row), column);
  }

  addRow(line: number, texts: readonly string[]): void {
    let width = texts.length;
    while (width > 0 && texts[width - 1].trim() === '') width--;
    if (texts.every((text) => RULING.test(text))) return;
    if (width > LIMITS.columns)
      throw overLimit(`The table is ${formatCount(width)} columns wide`, LIMITS.columns, line);
    for (let column = 0; column < width; column++) this.codes.push(this.codeOf(texts[column]));
    this.rowEnds.push(this.codes.length);
    this.lines.push(line);
  }

  cell(row: number, column: number): Cell {
    const at = this.rowEnds.at(row) + column;
    return at < this.rowEnds.at(row + 1) ? this.cells[this.codes.at(at)] : EMPTY;
  }

  cellsOf(row: number): Cell[] {
    return Array.from({ length: this.widthOf(row) }, (_, column) => this.cell(row, column));
  }

  widthOf(row: number): number {
    return this.rowEnds.at(row + 1) - this.rowEnds.at(row);
  }

  lineOf(row: number): number {
    return this.lines.at(row);
  }

  /** The cell for a text that was put together or cut out, such as a full name. */
  cellFor(text: string): Cell {
    return this.cells[this.codeOf(text)];
  }

  has(text: string): boolean {
    return this.codeOfText.has(text);
  }

  /** From now on, each cell for which `plainOf` has a plainer text is classed by that, wherever it stands. */
  readAs(plainOf: (cell: Cell) => string | undefined): void {
    this.cells.forEach((cell, code) => {
      const plain = plainOf(cell);
      if (plain !== undefined) this.cells[code] = new Cell(cell.raw, plain);
    });
  }

  /** Stores every row again, after `change` has written into its texts. */
  rewriteRows(change: (texts: string[], row: number) => void): void {
    const rows = Array.from({ length: this.height }, (_, row) => this.cellsOf(row).map(({ raw }) => raw));
    const { lines } = this;
    [this.codes, this.rowEnds, this.lines] = [new IntList(), new IntList(), new IntList()];
    this.rowEnds.push(0);
    rows.forEach((texts, row) => {
      change(texts, row);
      this.addRow(
        lines.at(row),
        Array.from(texts, (text = '') => text),
      );
    });
  }

  placeOf(line: number, column?: number): Place {
    if (!this.fields) return { sheet: this.name, line, column, inTable: true };
    return { sheet: this.name, line, column, field: column === undefined ? undefined : this.fields[column] };
  }

  placeOfRow(row: number, column?: number): Place {
    return this.placeOf(this.lineOf(row), column);
  }

  private codeOf(text: string): number {
    let code = this.codeOfText.get(text);
    if (code === undefined) {
      code = this.cells.push(new Cell(text)) - 1;
      if (code < MOST_SHARED) this.codeOfText.set(text, code);
    }
    return code;
  }
}

export function checkCellCount(cells: number): void {
  if (cells > LIMITS.cells) throw overLimit('The file has too many cells, counting the empty ones', LIMITS.cells);
}
