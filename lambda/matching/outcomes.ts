import type { Input } from './model.ts';
import type { Matching, Result } from './result.ts';
import { type SolveOptions, solve } from './solve.ts';

const MATCHES = [1, 2, 3, 'all'] as const;
const LEAST_SCORES = [0, 2, 3, 4, 5, 6, 7, 8, 9, 10];
/** Each choice is solved in full, so they are tried only on a night of a real size. */
const MOST_PAIRS = 50_000;

export interface Outcome {
  /** Further matches count too. */
  readonly couples: number;
  /** The guests who have no match at all. */
  readonly alone: number;
}

/** What each value of one option would give, while the other stays as it is. */
export interface Outcomes {
  readonly matches: readonly (Outcome & { readonly value: number | 'all' })[];
  readonly least: readonly (Outcome & { readonly value: number })[];
}

export const NO_OUTCOMES: Outcomes = { matches: [], least: [] };

export function outcomesOf(input: Input, options: SolveOptions): Outcomes {
  const pairs = input.events.reduce((sum, { firstRatings }) => sum + firstRatings.length, 0);
  if (pairs > MOST_PAIRS) return NO_OUTCOMES;
  return {
    matches: MATCHES.map((value) => ({ value, ...outcomeOf(solve(input, { ...options, matches: value })) })),
    least: LEAST_SCORES.map((value) => ({ value, ...outcomeOf(solve(input, { ...options, least: value })) })),
  };
}

export function outcomeOf({ events }: Result): Outcome {
  return {
    couples: events.reduce((sum, { pairs, further = [] }) => sum + pairs.length + further.length, 0),
    alone: events.reduce((sum, event) => sum + countAlone(event), 0),
  };
}

function countAlone({ unmatched, further = [] }: Matching): number {
  const matched = new Set(further.flatMap(({ first, second }) => [first, second]));
  return unmatched.filter(({ name }) => !matched.has(name)).length;
}
