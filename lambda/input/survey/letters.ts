import type { Sheet } from '../containers/sheet.ts';

/** The letters that are also answers. */
const MARKS = ['X', 'Y', 'N', 'J'];
const SAMPLE = { rows: 500, columns: 4, names: 8 };

/** Where X and Y stand among the guests' names, they are names throughout the sheet, and no ticks. */
export function readLettersAsNames(sheet: Sheet): void {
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
