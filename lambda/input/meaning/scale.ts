// What the numbers mean: which end is best, and whether some of them are a no.

import { listed, quote } from '../../common/wording.ts';
import { useOption } from '../../matching/advice.ts';
import type { Scale } from '../../matching/reading.ts';
import { shareOf } from '../collections.ts';
import type { Sheet } from '../containers/sheet.ts';
import type { Findings } from '../findings.ts';
import { anyGives, hasDecisions, labelOf, type Meaning, nameAt, type Plan, type Slot } from '../layout/plan.ts';
import type { ReadOptions } from '../options.ts';
import type { Query, Questions } from '../questions.ts';
import { countsOf, distinctIn, placeOfHeader } from '../tables/table.ts';
import { decisionInLabel } from '../vocabulary/answers.ts';
import { kindsOf } from '../vocabulary/header-kinds.ts';
import { wordsOf } from '../vocabulary/words.ts';
import { examplesOf } from './examples.ts';
import { type Label, labelsOfFile, worthOf } from './labels.ts';

/** Below three, 1 to n once each is too easily chance. */
const LEAST_PLACES = 3;
const SAMPLE = 100_000;
const MOST_NUMBERS = 300;
const MOST_STEPS = 7;
const MAY_BE_MARKS = "The heading speaks of ranks or marks, and the numbers aren't in a rank order.";
/** A key that ends at this number or before is a code, whose numbers may be in any order. */
const LONGEST_CODE = 3;

export interface Numbers {
  readonly scale: Scale | 'decision';
  /** The numbers that are less than a yes. */
  readonly meanings?: ReadonlyMap<number, Meaning>;
}

/** One scale serves the whole file, since a title often stands over its first chart only. */
export function numbersOf(
  plans: readonly Plan[],
  sheets: readonly Sheet[],
  { scale: asked = 'auto', columns = {} }: ReadOptions,
  questions: Questions,
  findings: Findings,
): Numbers {
  const rated = plans.filter((plan) => ratingSlots(plan).length > 0);
  if (rated.length === 0) return { scale: anyGives(plans, 'place') ? 'rank' : 'decision' };
  const labels = labelsOfFile(rated, sheets);
  const { topic } = ratingSlots(rated[0])[0];
  const quoted = labels.map(({ number, label }) => quote(`${number} = ${label}`));
  const ask: Ask = (query) =>
    questions.ask({
      ...query,
      text: `${quoted.length > 0 ? `The scale says ${listed(quoted)}.` : MAY_BE_MARKS} ${query.text}`,
      ...examplesOf(rated[0], topic),
      place: placeOfHeader(rated[0].table, topic.columns[0]),
    });
  const best = asked === 'auto' ? bestEndOf(rated, labels) : undefined;
  const scale = asked === 'auto' ? scaleOf(rated, best, ask, findings) : asked;
  const mayAsk = labels.length > 0 || best === 'unknown';
  const given = mayAsk ? [...new Set(rated.flatMap(numbersGiven))].sort((a, b) => a - b) : [];
  const key = { labels, given, scale };
  // Where each guest gave a yes or no as well, only a label that refuses is in question.
  const meanings = plans.some(hasDecisions)
    ? noesBesideDecisions(key, ask)
    : noesAndFriends(key, best === 'unknown', ask);
  const isOpenToDecide = asked === 'auto' && !columns.rating && !columns.decision && !plans.some(hasDecisions);
  if (isOpenToDecide && scale === 'rating' && meanings.length === 0 && areOnesAndNoughts(rated))
    return { scale: 'decision' };
  return { scale: scale ?? 'rating', meanings: meanings.length > 0 ? new Map(meanings) : undefined };
}

type Ask = <const Choice extends string>(query: Query<Choice>) => Choice | undefined;
type BestEnd = 'highest' | 'lowest' | 'unknown' | 'unstated';

/** What the file says of its numbers, and which of them were given, in order. */
interface Key {
  readonly labels: readonly Label[];
  readonly given: readonly number[];
  /** Undefined while it is an open question which end is best. */
  readonly scale: Scale | undefined;
}

function scaleOf(rated: readonly Plan[], best: BestEnd | undefined, ask: Ask, findings: Findings): Key['scale'] {
  if (best === 'unknown') {
    const answer = ask({ about: 'best number', text: 'Which end is best?', choices: ['highest', 'lowest'] });
    if (answer !== 'highest') return answer && 'rank';
  }
  if (best === 'lowest') return 'rank';
  const lookalike = best === 'unstated' && rated.find(looksRanked);
  if (lookalike) {
    const message =
      'Each guest gave 1, 2, 3 and so on once each, as in a rank order. They were read as ratings, where higher is better.';
    findings.warn(message + useOption('scale', 'rank'), placeOfHeader(lookalike.table));
    return 'rating';
  }
  const { number, aboveTen } = countsOf(rated.flatMap(ratingSlots).map(({ column }) => column));
  const saysHundred = rated.some((plan) => /\b100\b|%|percent/i.test(headingsOf(plan)));
  return aboveTen > 1 && (saysHundred || aboveTen > number / 3) ? 'percent' : 'rating';
}

function bestEndOf(rated: readonly Plan[], labels: readonly Label[]): BestEnd {
  const worths = labels
    .filter(({ number }) => number > 0)
    .map(({ number, label }) => ({ number, worth: worthOf(label) }));
  const one = worths.find(({ number }) => number === 1);
  const top = worths.findLast(({ number }) => number > 1);
  if (one?.worth === 'good' && top?.worth !== 'good') return 'lowest';
  if ((one?.worth === 'poor' && top?.worth !== 'poor') || (top?.worth === 'good' && one?.worth !== 'good'))
    return 'highest';
  if (rated.some((plan) => wordsOf(headingsOf(plan)).has('rank'))) {
    const given = rated.flatMap(numbersOfEachRater);
    return given.length === 0 || shareOf(given, isRanking) > 0.5 ? 'lowest' : 'unknown';
  }
  return one || worths.length > 1 ? 'unknown' : 'unstated';
}

function noesBesideDecisions(key: Key, ask: Ask): [number, Meaning][] {
  const refusals = key.labels.filter(({ label }) => wordsOf(label).has('no', 'negation'));
  return hasDoubtfulLabel({ ...key, labels: refusals }) ? askForNoes(key, ask) : [];
}

/** With no yes or no beside them, the numbers decide. So any doubt about one is a question about all. */
function noesAndFriends(key: Key, isBestInDoubt: boolean, ask: Ask): [number, Meaning][] {
  const { labels, given } = key;
  const open = labels.filter((label) => given.includes(label.number) && !speaksForItself(label));
  const friends = open.filter(({ label }) => decisionInLabel(label) === 'friend').map(({ number }) => number);
  const namesFriends = ({ label }: Label): boolean => wordsOf(label).has('friend');
  const unclear = open.filter((label) => namesFriends(label) || !worthOf(label.label));
  const isCode = labels.length > 1 && Math.max(...given, ...labels.map(({ number }) => number)) <= LONGEST_CODE;
  const isInDoubt = isBestInDoubt || hasDoubtfulLabel(key) || open.some(namesFriends) || (isCode && unclear.length > 0);
  if (!isInDoubt) return [];

  const noes = askForNoes({ ...key, given: given.filter((number) => !friends.includes(number)) }, ask);
  // A label at each end only says which way the scale runs.
  const mayHaveFriends = isCode || labels.length > 2 || open.some(namesFriends);
  if (friends.length === 0 && mayHaveFriends && unclear.length > 0) {
    const choices = ['none', ...unclear.map(({ number }) => String(number))];
    const answer = ask({ about: 'number for friends', text: 'Does a number mean only friends?', choices });
    if (answer && answer !== 'none') friends.push(Number(answer));
  }
  return [...noes, ...friends.map((number): [number, Meaning] => [number, 'friend'])];
}

/** "1 - not interested" is read as a no in its own cell. */
function speaksForItself({ label, isInCell }: Label): boolean {
  return isInCell === true && decisionInLabel(label) !== undefined;
}

/** Whether a number that was given has a label that may do more than grade. */
function hasDoubtfulLabel({ labels, given, scale }: Key): boolean {
  const middle = (1 + Math.max(...given, ...labels.map(({ number }) => number))) / 2;
  return labels.some((own) => {
    if (!given.includes(own.number) || speaksForItself(own)) return false;
    const words = wordsOf(own.label);
    const isOnWorseHalf = scale === undefined || (scale === 'rank' ? own.number > middle : own.number < middle);
    return words.without('poor').has('no', 'negation', 'against') || (isOnWorseHalf && !words.has('poor', 'good'));
  });
}

/** Each choice is a run of numbers from the worst end, or from either while that isn't known. */
function askForNoes({ given, scale }: Key, ask: Ask): [number, Meaning][] {
  const lengths = given.slice(1, MOST_STEPS + 1).map((_, at) => at + 1);
  const lowest = scale === 'rank' ? [] : lengths.map((length) => given.slice(0, length));
  const highest = scale === 'rank' || !scale ? lengths.map((length) => given.slice(-length)) : [];
  const runs = [...lowest, ...highest];
  if (runs.length === 0) return [];
  const choices = runs.map((run) => (run.length === 1 ? `${run[0]}` : `${run[0]} to ${run.at(-1)}`));
  const answer = ask({ about: 'numbers that are a no', text: 'Which numbers mean no?', choices: ['none', ...choices] });
  return (runs[choices.indexOf(answer ?? '')] ?? []).map((number) => [number, 'no']);
}

function numbersGiven(plan: Plan): number[] {
  const columns = ratingSlots(plan).map(({ column }) => column);
  return distinctIn(plan.table, columns, MOST_NUMBERS, ({ number }) => number > 0).map(({ cell }) => cell.number);
}

function ratingSlots({ slots }: Plan): Slot[] {
  return slots.filter(({ gives }) => gives === 'rating');
}

function headingsOf(plan: Plan): string {
  const corner = plan.layout === 'grid' ? plan.table.columns[0].header : '';
  return [ratingSlots(plan)[0].topic.title, corner, labelOf(plan.table)].join(' ');
}

function looksRanked(plan: Plan): boolean {
  const given = numbersOfEachRater(plan);
  return given.length > 1 && given.every(isOneToN) && given.some(({ length }) => length >= LEAST_PLACES);
}

/** The numbers that each rater gave in the first rows, where there are several. */
function numbersOfEachRater(plan: Plan): number[][] {
  const { table, rater, event, group } = plan;
  const slots = ratingSlots(plan).filter(({ reversed }) => !reversed);
  const given = new Map<string, number[]>();
  for (const row of table.rows.subarray(0, Math.ceil(SAMPLE / slots.length))) {
    const whose = [event, group].flatMap((column) => column ?? []).map((column) => column.at(row).key);
    const key = plan.layout === 'grid' ? String(row) : [...whose, nameAt(row, rater).key].join(' ');
    const numbers = given.get(key) ?? [];
    for (const { column } of slots) {
      const { number } = column.at(row);
      if (number > 0) numbers.push(number);
    }
    given.set(key, numbers);
  }
  return [...given.values()].filter((numbers) => numbers.length > 1);
}

function isRanking(numbers: readonly number[]): boolean {
  return new Set(numbers).size === numbers.length && numbers.includes(1);
}

function isOneToN(numbers: readonly number[]): boolean {
  return isRanking(numbers) && numbers.every((number) => Number.isInteger(number) && number <= numbers.length);
}

/** Ones alone are ticks too, unless the heading calls them ratings. */
function areOnesAndNoughts(rated: readonly Plan[]): boolean {
  const slots = rated.flatMap(ratingSlots);
  const { least, greatest, fractions } = countsOf(slots.map(({ column }) => column));
  return greatest === 1 && fractions === 0 && (least === 0 || !kindsOf(slots[0].topic.title).has('rating'));
}
