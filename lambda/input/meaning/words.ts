// Answers in words that aren't known.

import { nameKey } from '../../common/names.ts';
import { quote } from '../../common/wording.ts';
import { groupBy } from '../collections.ts';
import type { Cell } from '../containers/cell.ts';
import { MOST_WORDS } from '../layout/answer-kinds.ts';
import type { Gives, Meaning, Slot, Topic } from '../layout/plan.ts';
import { type Query, shortTextOf } from '../questions.ts';
import { countsOf, distinctIn, type Found, type Table } from '../tables/table.ts';
import { senseOf, speaksAgainst } from '../vocabulary/phrases.ts';
import { aboutTopic, examplesOf, pointingAt, type TableContext, titleOf } from './examples.ts';
import { worthOf } from './labels.ts';

/** What each word means, by its key. */
export type Meanings = ReadonlyMap<string, Meaning>;

const YES_OR_NO = 'Is that guest saying yes to a match, only friends, or no?';
/** A slip of a number, or a spreadsheet's error, is for mending in the file. */
const SLIP = /\d|^[#=]|^NaN$/;

/** The cells of a yes-or-no topic whose meaning isn't plain. */
export function unknownWordsIn(table: Table, { columns }: Topic): Found[] {
  const { text, worded, greatest } = countsOf(columns);
  if (text + worded === 0 && !(greatest > 1)) return [];
  const all = distinctIn(table, columns, 4 * MOST_WORDS);
  // One long way of saying yes is the form's yes. Of two, one may be less than that.
  const hasSeveralYeses = all.filter(({ cell }) => cell.said === 'yes').length > 1;
  const isUnknown = ({ kind, said, isWorded, text: own }: Cell): boolean => {
    if (kind === 'number') return said === undefined && greatest > 1;
    return kind === 'text' ? !/^[#=]\w/.test(own) : isWorded && hasSeveralYeses;
  };
  // Beside an unknown mark, a cross could be either answer.
  const hasUnknown = all.some(({ cell }) => isUnknown(cell));
  const hasYes = all.some(({ cell }) => cell.said === 'yes');
  return all.filter(({ cell }) => isUnknown(cell) || (hasUnknown && !hasYes && cell.said === 'cross'));
}

/** Asks what each word means. Until then it stands as a yes, so that whatever else would matter is asked now too. */
export function meaningsOf(
  topic: Topic,
  words: readonly Found[],
  isNamed: boolean,
  context: TableContext,
): { gives: Gives; meanings: Meanings } | undefined {
  const { shape, questions } = context;
  const isAgainst = !isNamed && speaksAgainst(topic.title);
  const question = `${YES_OR_NO}${isAgainst ? ' Take care: the heading may ask it the other way round.' : ''}`;
  const isFriendship = !isNamed && senseOf(topic.title) === 'friends';
  // Under a heading that may be turned round, even a plain yes is in doubt.
  const asked = isAgainst ? distinctIn(shape.table, topic.columns, 4 * MOST_WORDS) : words;
  const queries = asked.map((word) =>
    isFriendship
      ? wordQuery(topic, word, 'Is that a yes to being friends?', ['yes', 'no', 'ignore'], context)
      : wordQuery(topic, word, question, ['yes', 'friend', 'no', 'blank', 'ignore'], context),
  );
  const answers = questions.askUnlessIgnored<Meaning | 'ignore'>(queries);
  if (!answers) return undefined;
  const meanings = new Map(asked.map(({ cell }, at) => [cell.key, (answers[at] ?? 'yes') as Meaning]));
  if (isFriendship) return { gives: 'friendship', meanings };

  const hasYes = [...meanings.values()].some((own) => own === 'yes' || own === 'friend');
  if (hasYes || (!isAgainst && countsOf(topic.columns).yeses > countsOf(topic.columns).crosses))
    return { gives: 'decision', meanings };
  const blank = questions.ask({
    ...pointingAt('empty under', shape.table, topic),
    text: `Nothing under ${titleOf(topic)} says yes. Can a date with an empty cell there be a match?`,
    choices: ['yes', 'no'],
  });
  if (blank === 'no') return { gives: 'decision', meanings };
  const objections = distinctIn(shape.table, topic.columns, 4 * MOST_WORDS).map(({ cell }): [string, Meaning] => [
    cell.key,
    (meanings.get(cell.key) ?? cell.said) === 'no' ? 'yes' : 'blank',
  ]);
  return { gives: 'veto', meanings: new Map(objections) };
}

/** What the words among some ratings mean, and whether each rating has a yes or a no beside it. */
export function wordsAmongRatings(topic: Topic, context: TableContext): Pick<Slot, 'meanings' | 'hasDecision'> {
  const { shape, chosen, questions } = context;
  const labelled =
    countsOf(topic.columns).worded > 0
      ? distinctIn(shape.table, topic.columns, 20 * MOST_WORDS, ({ isWorded }) => isWorded)
      : [];
  const byLabel = [...groupBy(labelled, ({ cell }) => nameKey(cell.label)).values()];
  // A scale's label goes with one number. A decision goes with any.
  const hasYeses = byLabel.some((own) => own.length > 1 && own[0].cell.said === 'yes');
  const unknown = byLabel.filter(([{ cell }]) => !cell.said && !worthOf(cell.label));
  const sharing = groupBy(unknown.flat(), ({ cell }) => cell.number).size < unknown.flat().length;
  const isScale = ['best number', 'numbers that are a no'].some((about) => questions.isAnswered(about));
  const meanings = new Map(meaningsAmongRatings(topic, context));
  if (!(hasYeses || sharing) || isScale || chosen.isNone('decision')) return meanings.size > 0 ? { meanings } : {};
  for (const [word] of unknown) {
    const label = shape.table.sheet.cellFor(word.cell.label);
    const query = wordQuery(topic, { ...word, cell: label }, YES_OR_NO, ['yes', 'friend', 'no'], context);
    meanings.set(label.key, questions.ask(query) ?? 'yes');
  }
  return { meanings, hasDecision: true };
}

/** A word or a cross among numbers can only stand for a no, a friend or nothing. */
function meaningsAmongRatings(topic: Topic, context: TableContext): Meanings | undefined {
  const { table, slots, rater } = context.shape;
  const { text, crosses } = countsOf(topic.columns);
  if (text + crosses === 0) return undefined;
  const headings = new Map(slots.map(({ column, about }) => [column, 'heading' in about && about.heading.key]));
  const words = distinctIn(table, topic.columns, MOST_WORDS, (cell, row, column) => {
    const isWord = cell.said === 'cross' || (cell.kind === 'text' && !SLIP.test(cell.text));
    return isWord && headings.get(column) !== rater[0].at(row).key;
  });
  const question = "It isn't a rating. If it isn't a slip to mend in the file, what does it mean?";
  return new Map(
    words.map((word) => [
      word.cell.key,
      context.questions.ask(wordQuery(topic, word, question, ['no', 'friend', 'blank'], context)) ?? 'blank',
    ]),
  );
}

function wordQuery<const Choice extends string>(
  topic: Topic,
  { cell, row, column }: Found,
  question: string,
  choices: readonly Choice[],
  { shape }: TableContext,
): Query<Choice> {
  const { sheet } = shape.table;
  return {
    about:
      topic.title === ''
        ? `word ${shortTextOf(cell.text)}`
        : aboutTopic(`${shortTextOf(cell.text)} under`, shape.table, topic),
    text: `Found ${quote(cell.text)} under ${titleOf(topic)}. ${question}`,
    choices,
    ...examplesOf(shape, topic, undefined, ({ key, label }) => key === cell.key || label === cell.text),
    place: sheet.placeOfRow(row, column.index),
  };
}
