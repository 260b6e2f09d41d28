// Cells whose kind is told only by the rest of their sheet.

import type { Cell } from '../containers/cell.ts';
import type { Sheet } from '../containers/sheet.ts';
import { answerIn, isQualifiedYes, type Said } from '../vocabulary/answers.ts';
import { kindsOf } from '../vocabulary/header-kinds.ts';

/** The letters that are also answers. */
const MARKS = ['X', 'Y', 'N', 'J'];
const SAMPLE = { rows: 500, columns: 4, names: 8 };
const RATING_FIRST = /^(\d{1,3}(?:[.,]\d\d?)?)(?: ?(?:\/|out of) ?(?:5|10))?[ ,;/|–-]*\(?(\D{1,20}?)\)?$/;
const RATING_LAST = /^(\D{1,20}?)[ ,;:/|–(-]*(\d{1,3}(?:[.,]\d\d?)?)(?: ?(?:\/|out of) ?(?:5|10))?\)?$/;
const LEAST_ROWS = 3;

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
    sheet.readAs((cell) => (letters.includes(cell) ? 'a name' : undefined));
    return;
  }
}

/** "8 Y" and "no/3" are a rating and a decision. "No 3" and "Yes 1" are headings, unless several rows have them. */
export function readRatingsWithDecisions(sheet: Sheet): void {
  const rows = Array.from({ length: Math.min(sheet.height, SAMPLE.rows / 10) }, (_, row) =>
    sheet.cellsOf(row).flatMap((cell) => ratingAndDecisionIn(cell) ?? []),
  ).filter(({ length }) => length > 0);
  const all = rows.flat();
  const hasBoth = rows.length >= LEAST_ROWS && ['yes', 'no'].every((word) => all.some(({ said }) => said === word));
  if (!hasBoth && !all.some(({ said, isRatingFirst }) => isRatingFirst && said === 'yes')) return;
  sheet.readAs((cell) => {
    const parts = ratingAndDecisionIn(cell);
    return parts && `${parts.rating} (${parts.said})`;
  });
}

export function ratingAndDecisionIn({
  kind,
  text,
}: Cell): { rating: string; said: Said; isRatingFirst: boolean } | undefined {
  // "Yes 8" passes for a yes that goes on.
  if (kind !== 'text' && kind !== 'decision') return undefined;
  const first = RATING_FIRST.exec(text)?.slice(1);
  const [rating, word] = first ?? RATING_LAST.exec(text)?.slice(1).reverse() ?? [];
  const said = word && !kindsOf(word).has('rated') && !isQualifiedYes(word) ? answerIn(word) : undefined;
  if (said === undefined || said === 'nothing') return undefined;
  // Beside a rating, an x could be either answer, and it isn't taken for a yes.
  return said === 'cross' ? undefined : { rating, said, isRatingFirst: first !== undefined };
}
