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
const SAMPLE = 5_000;
const LEAST_RATINGS = 3;
/** Two means differ when they are this many standard errors apart. */
const CLEAR_GAP = 2.5;
/** Guests say yes to about two dates in five, and object to far fewer. */
const [RARE, FEW] = [0.1, 0.25];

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
    const isBranch = !isAnswered(topic) && isBranchOfPicks(topic, { ...shape, slots });
    const gives =
      isNamed(topic) || isBranch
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
  const filled = shareOf(table.rows, (row) => columns.some((column) => !column.at(row).isBlank));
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

/** A form with a branch for each group asks the same of both, but for one word, and no guest answers twice. */
function isBranchOfPicks(topic: Topic, { table, slots }: Shape): boolean {
  const others = topicsOf(slots, 'decision');
  const words = wordsOf(topic.title).all;
  const isAlike = ({ title }: Topic): boolean => {
    const own = wordsOf(title).all;
    return own.length === words.length && words.filter((word) => !own.includes(word)).length <= 1;
  };
  const fills = ({ columns }: Topic, row: number): boolean => columns.some((column) => !column.at(row).isBlank);
  const answersTwice = (row: number): boolean => fills(topic, row) && others.some((other) => fills(other, row));
  return senseOfList(topic) === 'wish' && others.some(isAlike) && !table.rows.some(answersTwice);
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

/**
 * What the cells say about a column's yeses, whatever its heading: that they go with higher ratings or with lower, or
 * else how many of the dates have one.
 */
type Trend = 'for' | 'against' | 'rare' | 'few' | 'some' | 'most';

function trendOf(topic: Topic, rating: Topic | undefined, context: TableContext): Trend {
  const gap = rating ? gapInRatings(topic, rating, context) : 0;
  if (Math.abs(gap) > CLEAR_GAP) return gap > 0 ? 'for' : 'against';
  const { yeses, decision, number } = countsOf(topic.columns);
  if (number > 0 || yeses === 0) return 'some';
  // Ticks have no noes to be counted against, so ratings tell how many dates there were.
  const dates = decision > yeses ? decision : context.ratings;
  if (dates === 0) return 'some';
  if (yeses < RARE * dates) return 'rare';
  return yeses < FEW * dates ? 'few' : yeses < dates / 2 ? 'some' : 'most';
}

/** How much higher the dates with a yes were rated than the rest, in standard errors. */
function gapInRatings(topic: Topic, rating: Topic, { shape: { table, slots } }: TableContext): number {
  const subjectOf = ({ about, reversed }: Slot): string =>
    'heading' in about ? about.heading.key : `${'names' in about && about.names[0].index} ${reversed}`;
  const ratings = new Map(slots.filter((slot) => slot.topic === rating).map((slot) => [subjectOf(slot), slot.column]));
  const own = slots.filter((slot) => slot.topic === topic);
  const [withYes, without]: number[][] = [[], []];
  for (const row of table.rows.subarray(0, Math.ceil(SAMPLE / own.length))) {
    for (const slot of own) {
      const column = ratings.get(subjectOf(slot));
      const given = column ? column.at(row).number : Number.NaN;
      const { said, number } = slot.column.at(row);
      if (given > 0) (said === 'yes' || number === 1 ? withYes : without).push(given);
    }
  }
  if (Math.min(withYes.length, without.length) < LEAST_RATINGS) return 0;
  const squares = [withYes, without].flatMap((side) => {
    const mean = meanOf(side);
    return side.map((given) => (given - mean) ** 2);
  });
  const error = Math.sqrt(meanOf(squares) * (1 / withYes.length + 1 / without.length));
  const isReversed = /\b1 ?=|rank/i.test(rating.title);
  return isReversed ? 0 : (meanOf(withYes) - meanOf(without)) / error || 0;
}

function meanOf(numbers: readonly number[]): number {
  return numbers.reduce((sum, number) => sum + number, 0) / numbers.length;
}
