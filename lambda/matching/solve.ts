import { solveByAssignment } from './assignment/solve.ts';
import { solveByBlossom } from './blossom/solve.ts';
import { atLeast, cellsOf, coupleAt, forEachPossible } from './couples.ts';
import { allOtherPairs, furtherRounds, MOST_FURTHER } from './further.ts';
import { useLeast } from './least.ts';
import { leftOver } from './left-over.ts';
import { type DatingEvent, type Input, type Pairing, POINT, type Problem, scoreOf } from './model.ts';
import { PERMUTATION_LIMIT, solveByPermutation } from './permutation.ts';
import { RefusalError } from './refusal.ts';
import type { Matching, Result } from './result.ts';

export const SOLVERS = ['auto', 'permutation', 'assignment'] as const;

/**
 * Every solver gives the same couples. For two groups, `auto` is `permutation` up to 10 a side and `assignment` above.
 * One pool needs `auto`.
 */
export type Solver = (typeof SOLVERS)[number];

/** Options for `solve`. */
export interface SolveOptions {
  /** @default 'auto' */
  readonly solver?: Solver;
  /** A pair that scores less than this rating is not possible. */
  readonly least?: number;
  /**
   * Matches for each guest. Those after the first are in `further`.
   * @default 1
   */
  readonly matches?: number | 'all';
  /** The event's name, for the report and the slips. */
  readonly name?: string;
  /** The event's date, as YYYY-MM-DD. */
  readonly date?: string;
}

const AUTO_PERMUTATION_SIZE = 10;

const METHODS: Readonly<Record<Matching['solver'], (event: DatingEvent) => Pairing>> = {
  permutation: solveByPermutation,
  assignment: solveByAssignment,
  blossom: solveByBlossom,
};

/**
 * Finds each event's best matching: the most couples, then the highest score, then the lowest difference.
 * @throws RefusalError if the solver asked for can't take an event, or there are too many further matches.
 */
export function solve(input: Input, options: SolveOptions = {}): Result {
  const { solver = 'auto', least, matches = 1, name, date } = options;
  if (!SOLVERS.includes(solver)) throw new TypeError(`The solver must be one of ${SOLVERS.join(', ')}.`);
  if (least !== undefined && !(least >= 0 && least <= 10)) throw new TypeError('The least score must be from 0 to 10.');
  if (matches !== 'all' && !(Number.isInteger(matches) && matches > 0)) {
    throw new TypeError('The matches must be a number from 1 up, or "all".');
  }
  const methods = input.events.map((event) => methodFor(event, solver));
  let room = MOST_FURTHER;
  const events = input.events.map((event, index) => {
    const matching = solveEvent(event, methods[index], Math.round((least ?? 0) * POINT), matches, room);
    room -= matching.further?.length ?? 0;
    return matching;
  });
  return {
    version: 1,
    ...(name && { name }),
    ...(date && { date }),
    ...(least && { least }),
    events,
    warnings: [...warningsAbout(events, input, options), ...input.warnings],
    ...(input.reading && { reading: input.reading }),
  };
}

function methodFor({ name, first, second, pool }: DatingEvent, solver: Solver): Matching['solver'] {
  const size = Math.max(first.names.length, second.names.length);
  if (solver === 'auto') return pool ? 'blossom' : size <= AUTO_PERMUTATION_SIZE ? 'permutation' : 'assignment';
  if (pool) {
    const message = `Event "${name}" is one pool, and the ${solver} solver needs two groups. Use "auto".`;
    throw new RefusalError([{ message }]);
  }
  if (solver === 'permutation' && size > PERMUTATION_LIMIT) {
    const found = `Event "${name}" has ${size} people on one side`;
    const message = `${found}, and the permutation solver takes at most ${PERMUTATION_LIMIT}. Use "auto" or "assignment".`;
    throw new RefusalError([{ message }]);
  }
  return solver;
}

function solveEvent(
  event: DatingEvent,
  solver: Matching['solver'],
  least: number,
  matches: number | 'all',
  room: number,
): Matching {
  const allowed = least > 0 ? atLeast(event, least) : event;
  const { partners, tied } = METHODS[solver](allowed);
  const cells = cellsOf(event, partners);
  let score = 0;
  let difference = 0;
  for (const cell of cells) {
    score += scoreOf(event.firstRatings[cell], event.secondRatings[cell]);
    difference += Math.abs(event.firstRatings[cell] - event.secondRatings[cell]);
  }
  const matching: { -readonly [Field in keyof Matching]: Matching[Field] } = {
    name: event.name,
    score: score / POINT,
    difference: difference / POINT,
    tied,
    solver,
    pairs: cells.map((cell) => coupleAt(event, cell)),
    unmatched: leftOver(event, partners, least),
  };
  if (event.pool) matching.pool = true;
  if (event.decided) matching.mutualYeses = countPossible(event);
  if (matches === 'all') matching.further = allOtherPairs(allowed, cells, room);
  else if (matches > 1) matching.further = furtherRounds(allowed, cells, matches, room, METHODS[solver]);
  if (event.friends) matching.friends = event.friends;
  return matching;
}

function countPossible(event: DatingEvent): number {
  let count = 0;
  forEachPossible(event, () => count++);
  return count;
}

function warningsAbout(events: readonly Matching[], input: Input, { least, matches }: SolveOptions): Problem[] {
  if (events.length > 0 && events.every(({ pairs }) => pairs.length === 0)) {
    const cause = least
      ? `No pair scores ${least} or more.`
      : 'No two guests chose each other. Check that the file was read as you meant.';
    return [{ message: `There are no couples. ${cause}` }];
  }
  const undecided = input.events.find(({ decided }, at) => !decided && events[at].pairs.length > 0);
  if (matches !== 'all' || least || !undecided) return [];
  const message = 'Guests gave no yes or no, so everyone who met and gave a rating is a match. Set a least score.';
  return [{ message: message + useLeast(undecided, input.reading?.scale) }];
}
