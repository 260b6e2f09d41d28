// What it means to tick a date, or to name them in a list. The heading must say, and the cells must not say otherwise.

import { shareOf } from '../collections.ts';
import type { NameIndex } from '../guests/name-index.ts';
import { namesUnder } from '../layout/lists.ts';
import {
  anyGives,
  type Gives,
  labelOf,
  type Shape,
  type Slot,
  slotGiving,
  type Topic,
  topicsOf,
} from '../layout/plan.ts';
import type { Questions } from '../questions.ts';
import { type Column, countsOf, placeOfHeader } from '../tables/table.ts';
import { asksForDecision, counterIn, type Sense, senseOf, speaksAgainst } from '../vocabulary/phrases.ts';
import { wordsOf } from '../vocabulary/words.ts';
import { aboutTopic, examplesOf, pointingAt, type TableContext, titleOf } from './examples.ts';
import { trendOf } from './trend.ts';

const PURPOSES = {
  decision: 'decision',
  picks: 'decision',
  'ranked picks': 'place',
  'only these': 'condition',
  friends: 'friendship',
  veto: 'veto',
  ignore: undefined,
} as const;
/** A guest seldom objects to more people than this. */
const USUAL_VETOES = 2;

/** How a column of ticks stands among the others: the only likely decision, one that the option leaves out, or neither. */
export type Precedence = 'main' | 'passed over' | 'other';

export function purposeOfTicks(
  topic: Topic,
  precedence: Precedence,
  rating: Topic | undefined,
  context: TableContext,
): Gives | undefined {
  const { title, columns } = topic;
  const [sense, trend] = [senseOf(title), trendOf(topic, rating, context)];
  const isWish = sense === 'wish';
  if (context.questions.isAnswered(aboutTopic('column', context.shape.table, topic)))
    return askAboutTicks(topic, context);
  if (sense === 'against' && trend !== 'for' && trend !== 'most') return 'veto';
  if (sense === 'friends') return 'friendship';
  if (isWish && precedence !== 'main' && wordsOf(title).has('sharing')) return 'decision';

  const looksOdd = countsOf(columns).number > 0 || speaksAgainst(labelOf(context.shape.table)) || trend === 'few';
  const readsAsUsual = (isWish || (sense === 'unknown' && !looksOdd)) && trend !== 'against' && trend !== 'rare';
  const isLikely = precedence === 'main' && readsAsUsual;
  if (isLikely && (isWish || title === '' || trend === 'for')) return 'decision';
  return askAboutTicks(
    topic,
    context,
    isLikely || precedence === 'passed over',
    precedence === 'passed over' ? 'ignore' : 'decision',
  );
}

export function askAboutTicks(
  topic: Topic,
  { shape, questions }: TableContext,
  canWait = false,
  meanwhile: keyof typeof PURPOSES = 'decision',
): Gives | undefined {
  const answer = questions.ask({
    ...pointingAt('column', shape.table, topic),
    text: `What does a yes or a tick under ${titleOf(topic)} say about that date?`,
    choices: ['decision', 'veto', 'friends', 'ignore'],
    ...examplesOf(shape, topic),
    canWait,
  });
  return PURPOSES[answer ?? meanwhile];
}

/** The table's answers, and then the lists that count. The plainest list comes first, and the rest stand beside it. */
export function withLists(
  answers: readonly Slot[],
  lists: readonly Slot[],
  guests: NameIndex<string>,
  context: TableContext,
): Slot[] {
  const { shape, chosen, questions } = context;
  const isNamed = ({ columns }: Topic): boolean => columns.some((column) => column === chosen.column('decision'));
  const isAnswered = (topic: Topic): boolean => questions.isAnswered(aboutTopic('list', shape.table, topic));
  const doubtOf = (topic: Topic): number =>
    isNamed(topic) ? 0 : senseOfList(topic) === 'wish' && !isAnswered(topic) ? 1 : 2;
  const slots = [...answers];
  for (const topic of topicsOf(lists, 'decision').sort((a, b) => doubtOf(a) - doubtOf(b))) {
    const own = lists.filter((slot) => slot.topic === topic);
    const start = isAnswered(topic) ? undefined : listContinuedBy(topic, { ...shape, slots }, guests);
    const gives = isNamed(topic)
      ? 'decision'
      : (start?.gives ?? purposeOfList({ ...shape, slots: own }, guests, { ...context, shape: { ...shape, slots } }));
    const places = topic.columns.map(({ header }) => counterIn(header));
    const placeOf = (at: number): number =>
      (new Set(places).size === places.length && places[at]) || at + 1 + (start?.place ?? 0);
    if (gives) slots.push(...own.map((slot, at) => slotGiving(slot, { gives, place: placeOf(at) })));
  }
  return slots;
}

function senseOfList({ title }: Topic): Sense {
  const sense = senseOf(title);
  return sense === 'unknown' && wordsOf(title).has('choice') ? 'wish' : sense;
}

/** `context.shape` holds the table's other answers. */
function purposeOfList(
  list: Shape,
  guests: NameIndex<string>,
  { shape, chosen, questions, ratings }: TableContext,
): Gives | undefined {
  const { table, slots } = list;
  const { topic } = slots[0];
  const { title, columns } = topic;
  const [isRated, isDecided] = [anyGives([shape], 'rating'), anyGives([shape], 'decision', 'place')];
  if (isRated && chosen.isNone('decision')) return undefined;

  const sense = questions.isAnswered(aboutTopic('list', table, topic)) ? 'doubtful' : senseOfList(topic);
  const filled = shareOf(table.rows, (row) => columns.some(({ index }) => !table.sheet.cell(row, index).isBlank));
  if (sense === 'against') {
    const isCrowded = filled > 0.75 && namesUnder(list, columns, guests).known > USUAL_VETOES * table.rows.length;
    // Beside a list of yeses, a veto can only take a match away.
    if (isDecided || !isCrowded) return 'veto';
  } else if (sense !== 'doubtful' && (!speaksAgainst(labelOf(table)) || asksForDecision(title))) {
    if (sense === 'friends') return 'friendship';
    const isRanked = columns.length > 1 && wordsOf(title).has('choice');
    // A favourite, beside fuller answers, adds nothing to them.
    if ((isRanked && isRated) || (wordsOf(title).has('favourite') && (isRated || isDecided))) return undefined;
    // Beside ratings, a list that most guests left empty looks like one of objections.
    if (sense === 'wish' && !isDecided && (ratings === 0 || filled >= 0.5)) return isRanked ? 'place' : 'decision';
  }
  const ranked = columns.length > 1 && ratings === 0 ? (['ranked picks'] as const) : [];
  const answer = questions.ask({
    ...pointingAt('list', table, topic),
    text: `Guests are named under ${titleOf(topic)}. What does it mean to be named there?`,
    choices: ['picks', ...(isDecided ? (['only these'] as const) : ranked), 'friends', 'veto', 'ignore'],
    ...examplesOf(list, topic),
  });
  return PURPOSES[answer ?? (isDecided || isRated ? 'ignore' : 'picks')];
}

/** Where guests named only those they object to, the organiser says whether that leaves a yes for the rest. */
export function areOthersAYes(shapes: readonly Shape[], questions: Questions): boolean {
  const shape = shapes.find((own) => anyGives([own], 'veto'));
  if (!shape || anyGives(shapes, 'rating', 'decision', 'place')) return false;
  const [topic] = topicsOf(shape.slots, 'veto');
  const answer = questions.ask({
    about: 'everyone else',
    text: `Under ${titleOf(topic)}, guests said whom they don't want, and nobody said yes to anyone. Is everyone else a yes?`,
    choices: ['yes', 'no'],
    ...examplesOf(shape, topic),
    place: placeOfHeader(shape.table, topic.columns[0]),
  });
  return answer !== 'no';
}

/** Picks that are typed one to a cell may run on into columns with no heading. */
function listContinuedBy({ title, columns }: Topic, shape: Shape, guests: NameIndex<string>): Slot | undefined {
  const { sheet, rows } = shape.table;
  const start = shape.slots.find(({ column, about }) => 'list' in about && column.index === columns[0].index - 1);
  const followsOn = ({ index }: Column): boolean =>
    rows.every((row) => sheet.cell(row, index).isBlank || !sheet.cell(row, index - 1).isBlank);
  return title === '' && start && columns.every(followsOn) && !namesUnder(shape, [start.column], guests).several
    ? start
    : undefined;
}
