import { Bound, isBetter } from '../bound/bound.ts';
import { Chance } from '../chance.ts';
import { type Night, type Pair, presentAt, type Round } from '../model.ts';
import { countPairs, type Outlook, outlookOf } from '../outlook.ts';
import { balanceRounds } from './balance.ts';
import { filledTimetable } from './fill.ts';
import { bookInGap } from './fit.ts';
import { mixGroups } from './mix.ts';
import { rotation } from './rotation.ts';
import { Timetable } from './timetable.ts';

/** A search starts again until it has gone through about this many pairs, so small nights get many tries. */
const EFFORT = 1200;
const MOST_TRIES = 24;

/** Who meets whom in each round after `past`. `hosts` are the group that stays seated, if there is one. */
export function bestPairs(night: Night, past: readonly Round[], hosts: readonly number[]): Pair[][] {
  const outlook = outlookOf(night, past);
  const bound = new Bound(outlook);
  if (bound.dates === 0) return [];

  const movers = presentAt(night).filter((guest) => !hosts.includes(guest));
  const simple = ifOptimal(rotation(hosts, movers).slice(past.length), outlook, bound);
  if (simple) return simple;

  const timetable = shortestTimetable(outlook, bound);
  mixGroups(timetable, new Chance(0));
  balanceRounds(timetable);
  if (timetable.merit().dates < bound.dates) bookRemainingGaps(timetable);
  return timetable.toPairs();
}

/** How often a search that falls short may start. */
export function triesFor(outlook: Outlook): number {
  return Math.min(MOST_TRIES, Math.ceil(EFFORT / countPairs(outlook)));
}

/** Those dates of a rotation that can happen, if no plan is better. With holes, it is fair only if all still meet. */
function ifOptimal(turns: readonly Pair[][], outlook: Outlook, bound: Bound): Pair[][] | undefined {
  const inTime = turns.slice(0, bound.rounds);
  const timetable = Timetable.of(outlook, inTime);
  const merit = timetable.merit();
  const isFair = merit.dates === inTime.flat().length || merit.dates === countPairs(outlook);
  return isFair && bound.isReachedBy(merit) ? timetable.toPairs() : undefined;
}

/** Takes one more round only while some pair is left out and the night allows it. */
function shortestTimetable(outlook: Outlook, bound: Bound): Timetable {
  for (let rounds = bound.rounds; ; rounds++) {
    const timetable = bestOfTries(outlook, rounds, bound);
    if (rounds === outlook.rounds || timetable.merit().dates === countPairs(outlook)) return timetable;
  }
}

function bestOfTries(outlook: Outlook, rounds: number, bound: Bound): Timetable {
  const isOptimal = (timetable: Timetable): boolean => bound.isReachedBy({ ...timetable.merit(), rounds: 0 });
  let best = filledTimetable(outlook, rounds, bound, new Chance(0));
  for (let seed = 1; seed < triesFor(outlook) && !isOptimal(best); seed++) {
    const next = filledTimetable(outlook, rounds, bound, new Chance(seed));
    if (isBetter(next.merit(), best.merit())) best = next;
  }
  return best;
}

/** Moving dates about can leave two guests free together who haven't met. */
function bookRemainingGaps(timetable: Timetable): void {
  timetable.outlook.toMeet.forEach((others, guest) => {
    if (timetable.countRests(guest) === 0) return;
    for (const other of others) if (timetable.isOpen(guest, other)) bookInGap(timetable, guest, other);
  });
}
