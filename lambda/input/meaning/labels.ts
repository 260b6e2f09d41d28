import type { Sheet } from '../containers/sheet.ts';
import { hasDecisions, nameAt, type Plan, type Topic, topicsOf } from '../layout/plan.ts';
import { filled } from '../tables/header.ts';
import { countsOf, distinctIn, type Table } from '../tables/table.ts';
import { decisionInLabel } from '../vocabulary/answers.ts';
import { wordsOf } from '../vocabulary/words.ts';

const MOST_LABELS = 30;
/** "1 = never", "1-3: no", "0 for no", "5 (very much)". */
const KEY =
  /(?<![\p{L}\d])(?:(\d{1,3}) ?(?:[-–]|to) ?)?(\d{1,3}) ?(?:[=＝:(]|[-–—] |is |for |being |means )\s*(\p{L}[^\d,;.()[\]=]*)/gu;

/** In brackets, a key needs no signs: "(1 best, 5 no thanks)". */
const BARE_KEY =
  /(?:^|[,;/–-] ?| to )(\d{1,3}) (?!to |is |for |being |means )(\p{L}[^\d,;/()–-]*?)(?=$|[,;/–-]| to \d)/gu;

/** "No way = 1, keen = 4". */
const LABEL_FIRST = /(\p{L}[^\d,;:()[\]=＝]*?) ?[=＝] ?(\d{1,3})(?!\d| ?[=＝])/gu;

/** A number that the file puts a word to: in its cells, or in a key. */
export interface Label {
  readonly number: number;
  readonly label: string;
  readonly isInCell?: true;
}

/** The labels in a topic's heading and cells. */
export function labelsIn(table: Table, { title, columns }: Topic): Label[] {
  const cells =
    countsOf(columns).worded > 0 ? distinctIn(table, columns, MOST_LABELS, ({ label }) => label !== '') : [];
  return [...keyIn(title), ...cells.map(({ cell: { number, label } }): Label => ({ number, label, isInCell: true }))];
}

function keyIn(text: string): Label[] {
  const bare = [...(/\((.*)\)/.exec(text)?.[1] ?? '').matchAll(BARE_KEY)];
  if (bare.length > 1) return bare.map(([, number, label]) => ({ number: Number(number), label: label.trim() }));
  const turned = /\d ?[=＝]/.test(text) ? [] : [...text.matchAll(LABEL_FIRST)];
  if (turned.length > 1) return turned.map(([, label, number]) => ({ number: Number(number), label }));
  const entries = [...text.matchAll(KEY)];
  // "Round 1 (Friday)" is no key.
  const isKey = entries.length > 1 || /[=＝]/.test(text) || entries.some(([, , , label]) => worthOf(label));
  return (isKey ? entries : []).flatMap(([whole, first, last, label]) => {
    // "1-10 (higher is better)" and "1-10 for each date" give a range, and no label.
    if (first !== undefined && !/[=＝]/.test(whole) && !decisionInLabel(label.trim())) return [];
    return [...new Set([first ?? last, last])].map((number) => ({ number: Number(number), label: label.trim() }));
  });
}

/** A key may also stand in a title, under the table, or on a worksheet of its own. */
export function labelsOfFile(rated: readonly Plan[], sheets: readonly Sheet[]): Label[] {
  const own = rated.flatMap((plan) => [
    ...labelsIn(plan.table, topicsOf(plan.slots, 'rating')[0]).filter(
      ({ isInCell }) => !(isInCell && hasDecisions(plan)),
    ),
    ...keyIn(plan.table.title),
  ]);
  const headers = new Set(rated.flatMap(({ table }) => table.columns.slice(1).map(({ header }) => header)));
  const elsewhere = sheets.flatMap((sheet) => sheet.equations.filter((text) => !headers.has(text)).flatMap(keyIn));
  const legends = sheets.flatMap((sheet) => legendOn(sheet, rated));
  const byNumber = new Map([...legends, ...elsewhere, ...own].map((label) => [label.number, label]));
  return [...byNumber.values()].sort((a, b) => a.number - b.number);
}

/** Rows of a number and its label. Badges and names look the same, so a legend needs a no, or the scale's own top. */
function legendOn(sheet: Sheet, rated: readonly Plan[]): Label[] {
  const [{ table, rater, slots }] = rated;
  const hasBadges = rater[0].holds === 'numbers';
  if (sheet.fields || (hasBadges && rated.some((plan) => plan.table.sheet === sheet))) return [];
  const count = Math.min(sheet.height, MOST_LABELS);
  const ends = new Set(Array.from({ length: count }, (_, at) => [at, sheet.height - count + at]).flat());
  const rows = [...ends].map((row) => filled(sheet.cellsOf(row)));
  const pairs = rows.filter((cells) => cells.length === 2 && cells[0].kind === 'number' && cells[1].kind !== 'number');
  const labels = pairs.map(([{ number }, { text }]) => ({ number, label: text }));
  if (labels.length === 0 || labels.some(({ label }) => wordsOf(label).has('no', 'negation'))) return labels;
  const { greatest } = countsOf(topicsOf(slots, 'rating')[0].columns);
  const namesGuests = pairs.some(([, { key }]) => table.rows.some((row) => nameAt(row, rater).key === key));
  const fitsScale = labels.length > 1 && Math.max(...labels.map(({ number }) => number)) === greatest;
  return fitsScale && !hasBadges && !namesGuests ? labels : [];
}

export function worthOf(label: string): 'good' | 'poor' | undefined {
  const words = wordsOf(label);
  if (words.has('poor', 'no', 'negation')) return 'poor';
  return words.has('good', 'yes') || words.are('yesAlone') ? 'good' : undefined;
}
