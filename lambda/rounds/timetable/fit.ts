// Colours one more edge, by Kempe chains and a random walk of the edge that has no colour.

import type { Chance } from '../chance.ts';
import type { Timetable } from './timetable.ts';

/** Books two guests in the first round that has a table and both of them free. */
export function bookInGap(timetable: Timetable, a: number, b: number): boolean {
  for (let round = 0; round < timetable.rounds; round++) {
    if (!timetable.isFree(a, round) || !timetable.isFree(b, round) || !timetable.hasTable(round)) continue;
    timetable.book(round, a, b);
    return true;
  }
  return false;
}

/**
 * Books two guests who each have a rest, by moving other dates between rounds. A round may pass the most tables, which
 * `balanceRounds` corrects. On failure some date is left out, so call it within an `attempt`.
 */
export function bookByRecolouring(timetable: Timetable, a: number, b: number, chance: Chance): boolean {
  const mostSteps = 40 + 2 * timetable.dates.length;
  let guest = a;
  let other = b;
  for (let step = 0; step < mostSteps; step++) {
    const round = chance.oneOf(timetable.restsOf(guest));
    const spare = chance.oneOf(timetable.restsOf(other));
    const chain = timetable.chainFrom(other, round, spare);
    if (chain.at(-1) !== guest) {
      timetable.flip(chain, round, spare);
      timetable.book(round, guest, other);
      return true;
    }
    // The chain closes an odd cycle. Either this guest's rest moves, or another date becomes the one left out.
    if (chance.below(2) === 0) {
      const elsewhere = chance.below(timetable.rounds);
      timetable.flip(timetable.chainFrom(guest, elsewhere, round), elsewhere, round);
    } else {
      const displaced = timetable.cancel(round, other);
      timetable.book(round, guest, other);
      guest = other;
      other = displaced;
    }
  }
  return false;
}
