import { nameKey } from '../../common/names.ts';
import { type Column, countsOf, distinctIn, type Found, holdsOf, type Table } from '../tables/table.ts';
import { kindsOf } from '../vocabulary/header-kinds.ts';
import { asksForDecision, asksForRemarks, isQuizColumn } from '../vocabulary/phrases.ts';
import { wordsOf } from '../vocabulary/words.ts';
import type { ColumnOption } from './column-option.ts';
import type { Gives, Topic } from './plan.ts';

/** A form offers at most this many answers to choose from. */
export const MOST_WORDS = 12;
/** In words. Anything longer is a sentence. */
export const LONGEST_MARK = 3;

/**
 * What each topic looks like from its cells: a rating, a decision, or remarks. Those that hold nothing of use are left
 * out. Which of them count, and which way round, is decided later.
 */
export function answerKindsOf(table: Table, topics: readonly Topic[], chosen: ColumnOption): Map<Topic, Gives> {
  const [rating, decision] = (['rating', 'decision'] as const).map((role) => chosenTopic(topics, chosen, role));
  const kinds = new Map<Topic, Gives>();
  for (const topic of topics) {
    const isQuiz = topics.length > 1 && topic.columns.every(({ header }) => isQuizColumn(header));
    const kind = topic === decision ? 'decision' : topic === rating ? 'rating' : !isQuiz && answerKindOf(table, topic);
    if (kind) kinds.set(topic, kind);
  }
  const { sheet, rows } = table;
  const isColoured = ({ columns }: Topic): boolean =>
    columns.some(({ index, holds }) => holds === 'nothing' && rows.some((row) => sheet.markOn(row, index)));
  const coloured = kinds.size === 0 && sheet.hasMarks && topics.find(isColoured);
  return coloured ? kinds.set(coloured, 'decision') : kinds;
}

/** The topic that the `columns` option names for a role. */
export function chosenTopic(
  topics: readonly Topic[],
  chosen: ColumnOption,
  role: 'rating' | 'decision',
): Topic | undefined {
  const [text, column] = [chosen.text(role), chosen.column(role)];
  if (text === undefined) return undefined;
  const startsSo = topics.filter(({ title }) => nameKey(title).startsWith(nameKey(text)));
  return (
    startsSo.find(({ title }) => nameKey(title) === nameKey(text)) ??
    topics.find(({ columns }) => columns.some((own) => own === column)) ??
    (startsSo.length === 1 ? startsSo[0] : undefined)
  );
}

/** Whether the cells are a few set answers, as opposed to what each writer thought of. */
function holdsSetAnswers(table: Table, { columns }: Topic): boolean {
  const values = distinctIn(table, columns, MOST_WORDS + 1);
  const { text, decision, number } = countsOf(columns);
  const repeat = text + decision + number >= 2 * values.length;
  const areMarks = values.every(({ cell }) => wordsOf(cell.text).count <= LONGEST_MARK);
  return values.length <= MOST_WORDS && (repeat || areMarks);
}

/** Some forms export a ticked box as its own label, which is then the name above it. */
export function repeatsHeadings(table: Table, { columns }: Topic): boolean {
  const isLabel = ({ cell, column }: Found): boolean =>
    cell.kind === 'text' && nameKey(column.header).includes(cell.key);
  const onlyRepeats = (column: Column): boolean => distinctIn(table, [column], 2).every(isLabel);
  return columns.length > 1 && columns.every(onlyRepeats) && distinctIn(table, columns, 2).length > 1;
}

/** A form's own ids: one word each, under a heading such as "Submission ID". */
function holdsCodes(table: Table, { title, columns }: Topic): boolean {
  if (!/\b(id|token|uuid)\b/i.test(title)) return false;
  const values = distinctIn(table, columns, MOST_WORDS);
  return values.every(({ cell }) => !cell.text.includes(' ')) && values.some(({ cell }) => /\d/.test(cell.text));
}

function answerKindOf(table: Table, topic: Topic): Gives | undefined {
  const counts = countsOf(topic.columns);
  const holds = holdsOf(counts);
  const isDecision = asksForDecision(topic.title) && !kindsOf(topic.title).has('rating');
  const areOnesAndNoughts = counts.greatest <= 1 && counts.fractions === 0;
  if (holds === 'numbers')
    return areOnesAndNoughts && (isDecision || wordsOf(topic.title).has('against')) ? 'decision' : 'rating';
  if (holds === 'nothing') return isDecision ? 'decision' : undefined;
  if (holds !== 'text' && holds !== 'decisions') return kindsOf(topic.title).has('rating') ? 'rating' : undefined;
  if (asksForRemarks(topic.title) && !isDecision) return 'remark';
  if (holdsCodes(table, topic)) return undefined;
  if (holds === 'decisions' || repeatsHeadings(table, topic)) return 'decision';
  const isScaleOfWords = counts.number === 0 && distinctIn(table, topic.columns, 2).length > 1;
  if (kindsOf(topic.title).has('rating') && !isScaleOfWords) return 'rating';
  return holdsSetAnswers(table, topic) || (isDecision && !wordsOf(topic.title).has('open')) ? 'decision' : 'remark';
}
