import type { Sheet } from '../containers/sheet.ts';
import { labelOf, type Remark } from '../layout/plan.ts';
import { filled } from '../tables/header.ts';
import type { Table } from '../tables/table.ts';
import { counterIn, soundsWorried, speaksAgainst } from '../vocabulary/phrases.ts';
import { wordsOf } from '../vocabulary/words.ts';

const MOST_NOTES = 500;
const WIDEST_NOTE = 6;

/** The lines outside the tables that are read, since one of them may say to keep two guests apart. */
export function notesIn(sheets: readonly Sheet[], tables: readonly Table[], used: readonly Table[]): Remark[] {
  const reshaped = new Set(used.flatMap(({ sheet }) => sheet.madeFrom ?? []));
  const known = [...used, ...tables.filter((table) => reshaped.has(table.sheet) || isRecordOfPairs(table))];
  return sheets.flatMap((sheet) => {
    const own = known.filter((table) => table.sheet === sheet);
    if (own.length === 0 && wordsOf(sheet.name ?? '').has('results') && !speaksAgainst(sheet.name ?? '')) return [];
    const isKnown = new Uint8Array(sheet.height);
    for (const { rows } of own) for (const row of rows) isKnown[row] = 1;
    // A worksheet called "Withdrawn" says that of each name on it.
    const heading = own.length === 0 && soundsWorried(sheet.name ?? '') ? `${sheet.name}: ` : '';
    const notes: Remark[] = [];
    for (let row = isKnown.indexOf(0); row >= 0 && notes.length < MOST_NOTES; row = isKnown.indexOf(0, row + 1)) {
      const [line, cells] = [sheet.lineOf(row), [...new Set(filled(sheet.cellsOf(row)))]];
      const isHeader =
        own.some((table) => line <= table.line && line > table.line - 3 && cells.length > 2) ||
        own.some((table) => table.line === line);
      if (!isHeader && cells.length <= WIDEST_NOTE)
        notes.push({ text: heading + cells.map(({ text }) => text).join(', '), place: sheet.placeOf(line) });
    }
    return notes;
  });
}

/** Earlier results and seating plans name pairs too. */
function isRecordOfPairs(table: Table): boolean {
  const headings = [labelOf(table), ...table.columns.map(({ header }) => header)];
  const isScored = table.columns.some(({ holds, headerKinds }) => holds === 'numbers' && headerKinds.has('rating'));
  return (
    !headings.some(speaksAgainst) &&
    (isScored ||
      headings.some(
        (own) => wordsOf(own).has('results', 'seating') || (wordsOf(own).has('date') && counterIn(own) !== undefined),
      ))
  );
}
