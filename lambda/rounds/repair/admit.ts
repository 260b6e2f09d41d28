import { isBetter, roundsForAll } from '../bound/bound.ts';
import { Chance } from '../chance.ts';
import type { Pair } from '../model.ts';
import { triesFor } from '../timetable/best.ts';
import { serveInTurn } from '../timetable/turns.ts';
import type { Mending } from './mending.ts';

/** Cheap dates are added first, since they may make a dear one needless. */
const MOVES_A_DATE = [0, 1, 2, 4, Infinity];

/** Of several tries at giving newcomers their dates, the best plan, and then the one that moves fewest. */
export function withNewcomers(start: () => Mending, newcomers: readonly number[]): Mending {
  if (newcomers.length === 0) return start();
  let best = admit(start(), newcomers, new Chance(0));
  for (let seed = 1; seed < triesFor(best.timetable.outlook) && best.countMoved() > 0; seed++) {
    const next = admit(start(), newcomers, new Chance(seed));
    const [merit, rival] = [next.timetable.merit(), best.timetable.merit()];
    if (isBetter(merit, rival) || (!isBetter(rival, merit) && next.countMoved() < best.countMoved())) best = next;
  }
  return best;
}

/** Adds every date that moves no planned one, and gives the finished rounds. */
export function fillGaps(mending: Mending): Pair[][] {
  const { toMeet } = mending.timetable.outlook;
  serveInTurn(mending.timetable, [...toMeet.keys()], (guest) => mending.addDate(guest, toMeet[guest], 0));
  return mending.timetable.toPairs();
}

/** The night grows by as few rounds as it can. Where it can't grow, those with most dates give some up. */
function admit(mending: Mending, newcomers: readonly number[], chance: Chance): Mending {
  const { timetable } = mending;
  const { outlook } = timetable;
  const toMeet = outlook.toMeet.map((others, guest) => (newcomers.includes(guest) ? chance.shuffled(others) : []));
  const isAnyoneLeft = (): boolean =>
    newcomers.some((guest) => toMeet[guest].some((other) => timetable.isOpen(guest, other)));

  for (let rounds = Math.min(outlook.rounds, roundsForAll(outlook)); isAnyoneLeft(); rounds = timetable.rounds + 1) {
    if (rounds > outlook.rounds) break;
    while (timetable.rounds < rounds) timetable.addRound();
    for (const mostMoves of MOVES_A_DATE) {
      serveInTurn(timetable, newcomers, (guest) => mending.addDate(guest, toMeet[guest], mostMoves));
    }
  }
  serveInTurn(
    timetable,
    newcomers,
    (guest) => mending.addDate(guest, toMeet[guest], 0) || mending.takeOverDate(guest, toMeet[guest]),
  );
  return mending;
}
