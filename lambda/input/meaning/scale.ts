// What the numbers mean: which end is best, and whether some of them are a no.

import { listed, quote } from '../../common/wording.ts';
import { useOption } from '../../matching/advice.ts';
import type { Scale } from '../../matching/reading.ts';
import type { Sheet } from '../containers/sheet.ts';
import type { Findings } from '../findings.ts';
import { labelOf, nameAt, type Plan, type Slot } from '../interpret/plan.ts';
import { countsOf, distinctIn } from '../survey/profile.ts';
import { placeOfHeader, shareOf } from '../survey/table.ts';
import { decisionInLabel } from '../vocabulary/answers.ts';
import { wordsOf } from '../vocabulary/match.ts';
import { examplesOf } from './examples.ts';
import type { Inquiry, Query } from './inquiry.ts';
import { type Label, labelsOfFile, worthOf } from './labels.ts';

/** Below three, 1 to n once each is too easily chance. */
const LEAST_PLACES = 3;
const SAMPLE = 100_000;
const MOST_NUMBERS = 300;
const MOST_STEPS = 7;
export interface Numbers {
  readonly scale: Scale | 'decision';
  /** The first and last of the numbers that are a no. */
  readonly noes?: readonly [number, number];
}

/** One scale serves the whole file, since a title often stands over its first chart only. */
export function numbersOf(
  plans: readonly Plan[],
  sheets: readonly Sheet[],
  asked: Scale | 'auto',
  inquiry: Inquiry,
  findings: Findings,
): Numbers {
  const rated = plans.filter((plan) => ratingSlots(plan).length > 0);
  if (rated.length === 0)
    return { scale: plans.some(({ slots }) => slots.some(({ gives }) => gives === 'place')) ? 'rank' : 'decision' };
  const labels = labelsOfFile(rated, sheets);
  const { topic } = ratingSlots(rated[0])[0];
  const key = labels.map(({ number, label }) => quote(`${number} = ${label}`));
  const ask: Ask = (query) =>
    inquiry.ask({
      ...query,
      text: key.length > 0 ? `The scale says ${listed(key)}. ${query.text}` : query.text,
      examples: examplesOf(rated[0], topic),
      place: placeOfHeader(rated[0].table, topic.columns[0]),
    });
  const scale = asked === 'auto' ? scaleOf(rated, labels, ask, findings) : asked;
  const isDecided = plans.some(({ slots }) => slots.some(({ gives }) => gives === 'decision'));
  // Where each guest gave a yes or no as well, only a label that refuses is in question.
  const doubtful = isDecided ? labels.filter(({ label }) => wordsOf(label).has('no', 'negation')) : labels;
  return { scale: scale ?? 'rating', noes: noesOf(rated, doubtful, scale, ask) };
}

type Ask = <const Choice extends string>(query: Query<Choice>) => Choice | undefined;

/** Undefined while it is an open question which end is best. */
function scaleOf(rated: readonly Plan[], labels: readonly Label[], ask: Ask, findings: Findings): Scale | undefined {
  const best = bestEndOf(rated, labels);
  if (best === 'unknown') {
    const text = `${labels.length > 0 ? '' : "The heading speaks of ranks, but the numbers aren't in a rank order. "}Which end is best?`;
    const answer = ask({ about: 'best number', text, choices: ['highest', 'lowest'] });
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

function bestEndOf(rated: readonly Plan[], labels: readonly Label[]): 'highest' | 'lowest' | 'unknown' | 'unstated' {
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

/** Asks which numbers are a no, if one that was given has a label that does more than grade. */
function noesOf(rated: readonly Plan[], labels: readonly Label[], scale: Scale | undefined, ask: Ask): Numbers['noes'] {
  if (labels.every(({ number }) => number === 0)) return undefined;
  const given = [...new Set(rated.flatMap(numbersGiven))].sort((a, b) => a - b);
  const middle = (1 + Math.max(...given, ...labels.map(({ number }) => number))) / 2;
  const isOnWorseHalf = (number: number): boolean =>
    scale === undefined || (scale === 'rank' ? number > middle : number < middle);
  const mayBeANo = ({ number, label, isInCell }: Label): boolean => {
    if (!given.includes(number) || (isInCell && decisionInLabel(label))) return false;
    const words = wordsOf(label);
    if (words.without('poor').has('no', 'negation', 'against')) return true;
    return isOnWorseHalf(number) && !words.has('poor', 'good');
  };
  if (!labels.some(mayBeANo)) return undefined;

  const steps = given.slice(0, -1).slice(0, MOST_STEPS).keys();
  const ranges = [...steps].flatMap((step): [number, number][] => [
    ...(scale === 'rank' ? [] : [[given[0], given[step]] as [number, number]]),
    ...(scale === 'rank' || !scale
      ? [[given[given.length - 1 - step], given[given.length - 1]] as [number, number]]
      : []),
  ]);
  const choices = ranges.map(([first, last]) => (first === last ? `${first}` : `${first} to ${last}`));
  const answer = ask({ about: 'numbers that are a no', text: 'Which numbers mean no?', choices: ['none', ...choices] });
  return answer === undefined ? undefined : ranges[choices.indexOf(answer)];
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
    const whose = [event, group].flatMap((column) => column ?? []).map(({ index }) => table.sheet.cell(row, index).key);
    const key = plan.layout === 'grid' ? String(row) : [...whose, nameAt(table, row, rater).key].join(' ');
    const numbers = given.get(key) ?? [];
    for (const { column } of slots) {
      const { number } = table.sheet.cell(row, column.index);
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
