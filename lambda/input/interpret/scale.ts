import { useOption } from '../../matching/advice.ts';
import type { Scale } from '../../matching/reading.ts';
import type { Findings } from '../findings.ts';
import { countsOf } from '../survey/profile.ts';
import { placeOfHeader, shareOf } from '../survey/table.ts';
import { saysRanks } from './phrases.ts';
import { nameAt, type Plan, type Slot } from './plan.ts';

/** Below three, 1 to n once each is too easily chance. */
const LEAST_PLACES = 3;
const SAMPLE = 100_000;

/** What the file's numbers mean. One scale serves the whole file, since a title often stands over its first chart only. */
export function scaleOf(plans: readonly Plan[], asked: Scale | 'auto', findings: Findings): Scale | 'decision' {
  const rated = plans.filter((plan) => ratingSlots(plan).length > 0);
  if (rated.length === 0)
    return plans.some(({ slots }) => slots.some(({ gives }) => gives === 'place')) ? 'rank' : 'decision';
  if (asked !== 'auto') return asked;

  const labelled = rated.find((plan) => labelsOf(plan).some(saysRanks));
  if (labelled) {
    const saysOneIsBest = labelsOf(labelled).some((label) => /\b1 ?(=|is|for|being)/.test(label) && saysRanks(label));
    const given = rated.flatMap(numbersOfEachRater);
    if (saysOneIsBest || given.length === 0 || shareOf(given, isRanking) > 0.5) return 'rank';
    const message = "The heading speaks of ranks, but the numbers aren't in a rank order. Say what they mean.";
    findings.problem(message + useOption('scale', 'rank or rating'), placeOfHeader(labelled.table));
    return 'rating';
  }
  const lookalike = rated.find((plan) => {
    const given = numbersOfEachRater(plan);
    return given.length > 1 && given.every(isOneToN) && given.some(({ length }) => length >= LEAST_PLACES);
  });
  if (lookalike) {
    const message =
      'Each guest gave 1, 2, 3 and so on once each, as in a rank order. They were read as ratings, where higher is better.';
    findings.warn(message + useOption('scale', 'rank'), placeOfHeader(lookalike.table));
    return 'rating';
  }
  const { number, aboveTen } = countsOf(rated.flatMap(ratingSlots).map(({ column }) => column));
  const saysHundred = rated.some((plan) => labelsOf(plan).some((label) => /\b100\b|%|percent/i.test(label)));
  return aboveTen > 1 && (saysHundred || aboveTen > number / 3) ? 'percent' : 'rating';
}

function ratingSlots({ slots }: Plan): Slot[] {
  return slots.filter(({ gives }) => gives === 'rating');
}

function labelsOf(plan: Plan): string[] {
  const { title, sheet, columns } = plan.table;
  const corner = plan.layout === 'grid' ? columns[0].header : '';
  return [title, sheet.name ?? '', corner, ratingSlots(plan)[0].question];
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
