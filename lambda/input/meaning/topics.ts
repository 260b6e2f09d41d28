// Which of the things asked about each date count: one rating, and any number of yeses or noes.

import { listed } from '../../common/wording.ts';
import { useOption } from '../../matching/advice.ts';
import { columnLetters } from '../findings.ts';
import { chosenTopic, repeatsHeadings } from '../layout/answer-kinds.ts';
import { type Gives, type Note, type Shape, slotGiving, type Topic, topicsOf } from '../layout/plan.ts';
import { saysOneThingEach } from '../layout/roles.ts';
import { shortTextOf } from '../questions.ts';
import { countsOf, distinctIn, holdsAnswers, includesANo, placeOfHeader } from '../tables/table.ts';
import { kindsOf } from '../vocabulary/header-kinds.ts';
import {
  asksForDecision,
  asksSomethingElse,
  asksWhoMet,
  isClosedQuestion,
  senseOf,
  speaksAgainst,
} from '../vocabulary/phrases.ts';
import { wordsOf } from '../vocabulary/words.ts';
import { examplesOf, type TableContext, titleOf } from './examples.ts';
import { labelsIn } from './labels.ts';
import { askAboutTicks, type Precedence, purposeOfTicks } from './purpose.ts';
import { type Meanings, meaningsOf, unknownWordsIn, wordsAmongRatings } from './words.ts';

interface Use {
  readonly gives: Gives;
  readonly meanings?: Meanings;
  readonly hasDecision?: boolean;
}

/** The shape with only the topics that count, each giving what it was found or said to mean. */
export function withTopicMeanings(context: TableContext): Shape {
  const { shape, chosen } = context;
  const numeric = topicsOf(shape.slots, 'rating');
  const coded = numeric.filter((topic) => isCodedDecision(topic, numeric, context));
  const graded = numeric.filter((topic) => !coded.includes(topic));
  const { rating, notes } = chooseRating(graded, context);
  const yesOrNo = chosen.isNone('decision') ? [] : [...topicsOf(shape.slots, 'decision'), ...coded];

  const uses = chooseDecisions(yesOrNo, rating, context);
  if (rating) uses.set(rating, { gives: 'rating', ...wordsAmongRatings(rating, context) });
  for (const topic of topicsOf(shape.slots, 'remark')) uses.set(topic, { gives: 'remark' });
  const slots = shape.slots.flatMap((slot) => {
    const use = uses.get(slot.topic);
    return use ? [slotGiving(slot, use)] : [];
  });
  return { ...shape, slots, notes: [...shape.notes, ...notes] };
}

/** Beside real ratings, 0s and 1s or 1s and 2s may stand for no and yes. So may a second scale with a no on it. */
function isCodedDecision(topic: Topic, numeric: readonly Topic[], { shape, chosen }: TableContext): boolean {
  if (numeric.length === 1 || topic === chosenTopic(numeric, chosen, 'rating')) return false;
  const isWide = ({ columns }: Topic): boolean => countsOf(columns).greatest > 2;
  if (!numeric.some((other) => other !== topic && isWide(other))) return false;
  const { least, greatest } = countsOf(topic.columns);
  if (isCalledRating(topic)) return least === 0 && greatest === 1;
  if (!isWide(topic)) return least < greatest;
  return labelsIn(shape.table, topic).some(({ number, label }) => number > 0 && wordsOf(label).has('no', 'negation'));
}

function isCalledRating({ title }: Topic): boolean {
  return kindsOf(title).has('rating');
}

function chooseRating(topics: readonly Topic[], context: TableContext): { rating?: Topic; notes: Note[] } {
  const { shape, chosen, questions } = context;
  if (chosen.isNone('rating')) return { notes: [] };
  const named = chosenTopic(topics, chosen, 'rating');
  const aboveOne = topics.filter(({ columns }) => countsOf(columns).greatest > 1);
  const candidates = aboveOne.length > 0 ? aboveOne : topics;
  if (named || candidates.length < 2) return { rating: named ?? candidates[0], notes: [] };

  const surest = candidates.filter(({ title }) => kindsOf(title).get('rating') === 0);
  const best = [surest, candidates.filter(isCalledRating)].find(({ length }) => length > 0) ?? candidates;
  const others = candidates.filter((topic) => topic !== best[0]);
  const place = placeOfHeader(shape.table, others[0].columns[0]);
  const isUnique = ({ title }: Topic): boolean =>
    title !== '' && topics.filter((own) => own.title === title).length === 1;
  const nameOf = (topic: Topic): string => (isUnique(topic) ? topic.title : columnLetters(topic.columns[0].index));
  if (best.length === 1) {
    const message = `The ratings were read from ${titleOf(best[0])}, and not from ${listed(others.map(titleOf))}.`;
    const option = nameOf(others[0]).includes('=') ? columnLetters(others[0].columns[0].index) : nameOf(others[0]);
    return { rating: best[0], notes: [{ message: message + useOption('columns', `rating=${option}`), place }] };
  }
  const choices = best.map((topic) => shortTextOf(nameOf(topic)));
  const answer = questions.ask({
    about: `rating of ${shortTextOf(choices.join(', '))}`,
    text: `Several questions could be the rating: ${listed(best.map(titleOf))}. Which one counts?`,
    choices,
    examples: best.flatMap((topic) => examplesOf(shape, topic, 1).examples.map((cell) => `${nameOf(topic)}: ${cell}`)),
    cells: best.flatMap((topic) => examplesOf(shape, topic, 1).cells),
    place,
  });
  return { rating: best[answer === undefined ? 0 : choices.indexOf(answer)], notes: [] };
}

/** The first decision is the decision. Any other is a condition: the guest must have said yes there too. */
function chooseDecisions(topics: readonly Topic[], rating: Topic | undefined, context: TableContext): Map<Topic, Use> {
  const named = chosenTopic(topics, context.chosen, 'decision');
  const isOnlyAnswer = topics.length === 1 && !rating;
  const relevant = topics.filter((topic) => topic === named || mayMatter(topic, isOnlyAnswer, context.shape));
  const open = relevant.filter(({ title }) => !['against', 'friends'].includes(senseOf(title)));
  const plain = open.filter(({ title }) => asksForDecision(title));
  const [main, rival] = named ? [named] : plain.length > 0 ? plain : open;
  const inOrder = relevant.toSorted((a, b) => Number(b === main) - Number(a === main));

  const uses = new Map<Topic, Use>();
  let isDecided = false;
  for (const topic of inOrder) {
    const precedence = topic === named ? 'named' : topic === main && !rival ? 'main' : named ? 'passed over' : 'other';
    const use = useOf(topic, precedence, rating, context);
    if (use) uses.set(topic, use.gives === 'decision' && isDecided ? { ...use, gives: 'condition' } : use);
    isDecided ||= use?.gives === 'decision';
  }
  return uses;
}

/** A column that says the same of all a guest's dates is about that guest, and is looked at with their consent. */
function mayMatter({ title, columns }: Topic, isOnlyAnswer: boolean, shape: Shape): boolean {
  const isAboutEachDate = columns.length > 1 || !saysOneThingEach(shape, columns[0]);
  if (speaksAgainst(title)) return isOnlyAnswer || isAboutEachDate || !includesANo(columns[0].counts);
  const isYesOrNo =
    isClosedQuestion(title) || columns.some((column) => holdsAnswers(column) || column.counts.decision > 0);
  // A yes or no for each date isn't about the night, whatever its heading mentions.
  if (asksSomethingElse(title)) return isAboutEachDate && isYesOrNo && !asksWhoMet(title);
  const isWish = asksForDecision(title) && !wordsOf(title).has('sharing');
  return isOnlyAnswer || isWish || isAboutEachDate;
}

function useOf(
  topic: Topic,
  precedence: Precedence | 'named',
  rating: Topic | undefined,
  context: TableContext,
): Use | undefined {
  const { table } = context.shape;
  if (repeatsHeadings(table, topic)) {
    const ticks = distinctIn(table, topic.columns, topic.columns.length);
    const gives = precedence === 'named' ? 'decision' : askAboutTicks(topic, context);
    return gives && { gives, meanings: new Map(ticks.map(({ cell }) => [cell.key, 'yes'])) };
  }
  const words = unknownWordsIn(table, topic);
  if (words.length > 0) return meaningsOf(topic, words, precedence === 'named', context);
  const gives = precedence === 'named' ? 'decision' : purposeOfTicks(topic, precedence, rating, context);
  return gives && { gives };
}
