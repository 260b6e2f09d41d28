import { type DatingEvent, NOBODY, POINT, scoreOf } from './model.ts';
import type { Couple } from './result.ts';

// A pair is known by its cell: its index in an event's charts.

/** For each person of each group, 1 if they have no match yet, and otherwise 0. A pool's two groups are one array. */
export interface Unserved {
  readonly first: Uint8Array;
  readonly second: Uint8Array;
}

/** The cells of a solver's couples, in the first group's order. A pool has each pair twice, and the first counts. */
export function cellsOf({ second, pool }: DatingEvent, partners: readonly number[]): number[] {
  const cells: number[] = [];
  for (let person = 0; person < partners.length; person++) {
    if (partners[person] > (pool ? person : NOBODY)) cells.push(person * second.names.length + partners[person]);
  }
  return cells;
}

/** Visits the cell of every pair in which each rated the other above 0. */
export function forEachPossible(
  { first, second, firstRatings, secondRatings, pool }: DatingEvent,
  visit: (cell: number) => void,
): void {
  const width = second.names.length;
  for (let person = 0; person < first.names.length; person++) {
    for (let cell = person * width + (pool ? person + 1 : 0); cell < (person + 1) * width; cell++) {
      if (firstRatings[cell] > 0 && secondRatings[cell] > 0) visit(cell);
    }
  }
}

export function coupleAt({ first, second, firstRatings, secondRatings }: DatingEvent, cell: number): Couple {
  const person = Math.floor(cell / second.names.length);
  const partner = cell % second.names.length;
  return {
    first: first.names[person],
    second: second.names[partner],
    firstRating: firstRatings[cell] / POINT,
    secondRating: secondRatings[cell] / POINT,
    score: scoreOf(firstRatings[cell], secondRatings[cell]) / POINT,
    firstContact: first.contacts?.[person],
    secondContact: second.contacts?.[partner],
  };
}

/** The same event, in which these pairs are no longer possible. */
export function without(event: DatingEvent, cells: readonly number[]): DatingEvent {
  const width = event.second.names.length;
  const firstRatings = event.firstRatings.slice();
  for (const cell of cells) {
    firstRatings[cell] = 0;
    if (event.pool) firstRatings[(cell % width) * width + Math.floor(cell / width)] = 0;
  }
  return { ...event, firstRatings };
}

/** The same event, in which a pair that scores less than `least` hundredths is not possible. */
export function atLeast(event: DatingEvent, least: number): DatingEvent {
  const { firstRatings, secondRatings } = event;
  return {
    ...event,
    firstRatings: firstRatings.map((rating, cell) => (scoreOf(rating, secondRatings[cell]) < least ? 0 : rating)),
  };
}
