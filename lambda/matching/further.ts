import { formatCount } from '../common/wording.ts';
import { solveByAssignment } from './assignment/solve.ts';
import { solveByBlossom } from './blossom/solve.ts';
import { cellsOf, coupleAt, forEachPossible, type Unserved, without } from './couples.ts';
import { useLeastWithin } from './least.ts';
import type { DatingEvent, Pairing } from './model.ts';
import { RefusalError } from './refusal.ts';
import type { Couple } from './result.ts';

/** In a whole file. Each is written in every output, and twice in the guest list. */
export const MOST_FURTHER = 100_000;

/**
 * Each further round is a matching among the pairs that no earlier round has used. It serves as many as it can of those
 * who have nobody yet, and is otherwise the best by the usual rules.
 */
export function furtherRounds(
  event: DatingEvent,
  best: readonly number[],
  matches: number,
  room: number,
  solve: (event: DatingEvent) => Pairing,
): Couple[] {
  const further: Couple[] = [];
  const solveForUnserved = event.pool ? solveByBlossom : solveByAssignment;
  const unserved = everyoneWithAPair(event);
  let [rest, used] = [event, best];
  for (let choice = 2; choice <= matches && used.length > 0; choice++) {
    for (const cell of used) mark(unserved, cell, 0);
    rest = without(rest, used);
    const isAnyoneUnserved = unserved.first.includes(1) || unserved.second.includes(1);
    used = cellsOf(rest, (isAnyoneUnserved ? solveForUnserved(rest, unserved) : solve(rest)).partners);
    for (const cell of used) further.push({ ...coupleAt(event, cell), choice });
    if (further.length > room) throw tooMany(event, room);
  }
  return further;
}

function everyoneWithAPair(event: DatingEvent): Unserved {
  const first = new Uint8Array(event.first.names.length);
  const unserved = { first, second: event.pool ? first : new Uint8Array(event.second.names.length) };
  forEachPossible(event, (cell) => mark(unserved, cell, 1));
  return unserved;
}

function mark({ first, second }: Unserved, cell: number, isUnserved: 0 | 1): void {
  first[Math.floor(cell / second.length)] = isUnserved;
  second[cell % second.length] = isUnserved;
}

/** Every possible pair but the best matching's, the highest score first. */
export function allOtherPairs(event: DatingEvent, best: readonly number[], room: number): Couple[] {
  const further: Couple[] = [];
  forEachPossible(without(event, best), (cell) => {
    if (further.push(coupleAt(event, cell)) > room) throw tooMany(event, room);
  });
  return further.sort((a, b) => b.score - a.score);
}

function tooMany(event: DatingEvent, room: number): RefusalError {
  const message = `There are too many further matches. The limit is ${formatCount(MOST_FURTHER)}. Ask for fewer, or set a least score.`;
  return new RefusalError([{ message: message + useLeastWithin(event, room) }]);
}
