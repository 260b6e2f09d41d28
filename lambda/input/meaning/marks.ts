// Answers that are struck out or coloured.

import { STRUCK } from '../containers/sheet.ts';
import {
  type Meaning,
  type NameColumns,
  nameAt,
  type Plan,
  type Slot,
  withRatingsAsDecisions,
} from '../layout/plan.ts';
import type { Questions } from '../questions.ts';
import type { Table } from '../tables/table.ts';
import { examplesAt, MOST_EXAMPLES } from './examples.ts';

const LEAST_BANDS = 4;
/** A colour on less than this share of the answers picks them out, and is no pattern. */
const WIDESPREAD = 0.25;

/** An answer's cell, with its mark or ''. */
interface MarkedCell {
  readonly row: number;
  readonly slot: Slot;
  readonly mark: string;
}

/** The mark on an answer. Striking out a name strikes out the answers by or about that person. */
export function markAt({ table, rater, hasColouredNames }: Plan, row: number, { column, about }: Slot): string {
  const { sheet } = table;
  const line = sheet.lineOf(row);
  const own = sheet.markAt(line, column.index);
  const beside = 'names' in about ? sheet.markAt(line, about.names[0].index) : '';
  const above = 'heading' in about ? sheet.markAt(table.line, column.index) : '';
  if ([own, beside, above, sheet.markAt(line, rater[0].index)].includes(STRUCK)) return STRUCK;
  return hasColouredNames ? beside || above : own;
}

/** The mark on a guest's name, or else the fill behind their contact. A link is often in coloured text. */
export function guestMarkAt({ sheet, columns }: Table, row: number, name: NameColumns): string {
  const fills = columns.flatMap(({ holds, index }) => (holds === 'contacts' ? [sheet.markOn(row, index)] : []));
  return sheet.markOn(row, name[0].index) || (fills.find((mark) => mark.includes('fill')) ?? '');
}

/** The colours that pick out some guests by their names, unlike bands, or a colour that changes from date to date. */
export function guestMarksIn(table: Table, name: NameColumns): string[] {
  const { sheet, rows } = table;
  if (!sheet.hasMarks) return [];
  const marks = new Map<string, string>();
  for (const row of rows) {
    const [{ key }, mark] = [nameAt(row, name), guestMarkAt(table, row, name)];
    if (key === '' || mark === STRUCK) continue;
    if ((marks.get(key) ?? mark) !== mark) return [];
    marks.set(key, mark);
  }
  const inOrder = [...marks.values()];
  const isBanded = inOrder.length >= LEAST_BANDS && inOrder.every((mark, at) => mark === inOrder[at % 2]);
  const different = [...new Set(inOrder)];
  return isBanded || different.length < 2 ? [] : different.filter(Boolean);
}

/** The plan with what its marks mean. A chart of nothing but colours is one of decisions. */
export function withMarks(plain: Plan, questions: Questions): Plan {
  const { sheet, rows } = plain.table;
  if (!sheet.hasMarks) return plain;
  const hasColouredAnswers = rows.some((row) =>
    plain.slots.some((slot) => !['', STRUCK].includes(markAt(plain, row, slot))),
  );
  const plan = { ...plain, hasColouredNames: !hasColouredAnswers };
  const guestMarks = guestMarksIn(plan.table, plan.rater);
  // A colour along all of a guest's row is about the guest, and is asked about with their consent.
  const isPainted = (row: number): boolean => {
    const own = sheet.markOn(row, plan.rater[0].index);
    return guestMarks.includes(own) && plan.slots.every((slot) => markAt(plan, row, slot) === own);
  };
  const all = [...rows]
    .filter((row) => !isPainted(row))
    .flatMap((row) =>
      plan.slots
        .filter(({ gives }) => gives !== 'veto')
        .map((slot): MarkedCell => ({ row, slot, mark: markAt(plan, row, slot) })),
    );
  const written = all.filter(({ row, slot }) => !slot.column.at(row).isBlank);
  const isColoursOnly = written.length === 0;
  if (isColoursOnly && plan.hasColouredNames) return plain;
  const cells = isColoursOnly ? all : written;
  const colours = cells.filter(({ mark }) => mark !== STRUCK);
  const pattern = isColoursOnly ? 'none' : patternOf(plan, colours);

  const marks = new Map<string, Meaning>();
  for (const mark of new Set(cells.map((cell) => cell.mark))) {
    const marked = cells.filter((cell) => cell.mark === mark && mayBeAYes(cell));
    if (mark === '' || marked.length === 0 || (mark !== STRUCK && pattern === 'decoration')) continue;
    const isStruck = mark === STRUCK;
    const answer = questions.ask({
      about: mark,
      text: isStruck
        ? 'Some answers or names are struck out, in whole or in part. What does a struck-out answer count as?'
        : `Some answers have ${mark}. What does that mean? If a colour means yes, a rating without one is not a yes.`,
      choices: isStruck ? ['no', 'blank', 'ignore'] : ['yes', 'friend', 'no', 'ignore'],
      ...examplesAt(plan, marked.slice(0, MOST_EXAMPLES)),
      place: sheet.placeOfRow(marked[0].row, marked[0].slot.column.index),
      canWait: !isStruck && pattern === 'likely decoration',
    });
    if (answer && answer !== 'ignore') marks.set(mark, answer);
  }
  const decided = isColoursOnly && cells.some(({ mark }) => mark) ? withRatingsAsDecisions(plan) : plan;
  return { ...decided, marks: marks.size > 0 ? marks : undefined };
}

function mayBeAYes({ row, slot }: MarkedCell): boolean {
  const { said, number } = slot.column.at(row);
  return said !== 'no' && number !== 0;
}

/** Colours that follow from something else, such as the row's place, say nothing of their own. */
function patternOf(plan: Plan, cells: readonly MarkedCell[]): 'decoration' | 'likely decoration' | 'none' {
  const { table, rater, layout } = plan;
  const follows = (keyOf: (cell: MarkedCell) => unknown): boolean => {
    const marks = new Map(cells.map((cell) => [keyOf(cell), cell.mark]));
    return cells.every((cell) => marks.get(keyOf(cell)) === cell.mark);
  };
  const raterOf = ({ row }: MarkedCell): string => nameAt(row, rater).key;
  const alternates = (keyOf: (cell: MarkedCell) => unknown): boolean => {
    const places = new Map([...new Set(cells.map(keyOf))].map((key, place) => [key, place]));
    return places.size >= LEAST_BANDS && follows((cell) => (places.get(keyOf(cell)) ?? 0) % 2);
  };
  const ratedOf = ({ row, slot: { about } }: MarkedCell): unknown => 'names' in about && nameAt(row, about.names).key;
  const columnOf = ({ slot }: MarkedCell): number => slot.column.index;
  const answerOf = ({ row, slot }: MarkedCell): string => `${slot.gives} ${slot.column.at(row).key}`;
  const isBanded =
    alternates(({ row }) => row) ||
    (follows(({ row }) => table.sheet.lineOf(row) % 2) && table.rows.length >= LEAST_BANDS) ||
    alternates(raterOf) ||
    alternates(columnOf);
  const isByTopic = follows(({ slot }) => slot.topic) || (layout !== 'grid' && follows(columnOf));
  // No two lists are alike, so any colour on one would seem to follow from it.
  const isOnADecision = ({ mark, slot }: MarkedCell): boolean =>
    mark === '' || (slot.gives === 'decision' && !('list' in slot.about));
  const repeatsDecisions = follows(answerOf) && cells.every(isOnADecision);
  if (isBanded || isByTopic || repeatsDecisions) return 'decoration';

  const isWidespread = cells.filter(({ mark }) => mark !== '').length > WIDESPREAD * cells.length;
  // Half of the headings in one colour are one group.
  if (isWidespread && layout === 'grid' && plan.hasColouredNames) return 'decoration';
  return isWidespread && (layout === 'lists' ? [columnOf] : [answerOf, raterOf, ratedOf, columnOf]).some(follows)
    ? 'likely decoration'
    : 'none';
}
