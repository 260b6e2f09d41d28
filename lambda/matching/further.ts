import { formatCount } from '../common/wording.ts';
import { useOption } from './advice.ts';
import { cellsOf, coupleAt, forEachPossible, without } from './couples.ts';
import type { DatingEvent, Pairing } from './model.ts';
import { RefusalError } from './refusal.ts';
import type { Couple } from './result.ts';

/** In a whole file. Each is written in every output, and twice in the guest list. */
export const MOST_FURTHER = 100_000;

/** Each further round is the best matching among the pairs that no earlier round has used. */
export function furtherRounds(
  event: DatingEvent,
  best: readonly number[],
  matches: number,
  room: number,
  solve: (event: DatingEvent) => Pairing,
): Couple[] {
  const further: Couple[] = [];
  let [rest, used] = [event, best];
  for (let choice = 2; choice <= matches && used.length > 0; choice++) {
    rest = without(rest, used);
    used = cellsOf(rest, solve(rest).partners);
    for (const cell of used) further.push({ ...coupleAt(event, cell), choice });
    if (further.length > room) throw tooMany();
  }
  return further;
}

/** Every possible pair but the best matching's, the highest score first. */
export function allOtherPairs(event: DatingEvent, best: readonly number[], room: number): Couple[] {
  const further: Couple[] = [];
  forEachPossible(without(event, best), (cell) => {
    if (further.push(coupleAt(event, cell)) > room) throw tooMany();
  });
  return further.sort((a, b) => b.score - a.score);
}

function tooMany(): RefusalError {
  const message = `There are too many further matches. The limit is ${formatCount(MOST_FURTHER)}. Ask for fewer, or set a least score.`;
  return new RefusalError([{ message: message + useOption('least', '8, for example') }]);
}
