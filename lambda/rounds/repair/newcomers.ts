import { isBetter, roundsForAll } from '../bound/bound.ts';
import { Chance } from '../chance.ts';
import { type Meeting, meetingsOfEach, type Night, pairsOf, presentAt, type Round } from '../model.ts';
import type { Outlook } from '../outlook.ts';
import { suiting } from '../seeking.ts';
import { triesFor } from '../timetable/best.ts';
import { Timetable } from '../timetable/timetable.ts';
import type { RepairPlan } from './repair-plan.ts';

/** The planned dates that a new one may move, in rising steps: dates that move few may make the others needless. */
const MOVES_A_DATE = [0, 1, 2, 4, Infinity];

/**
 * The guests for whom a plan has no place, such as walk-ins, those who came back, and those whose group was changed. A
 * guest who just rests through the last rounds has no date in it either, but isn't far behind the others.
 */
export function newcomersTo(night: Night, outlook: Outlook, planned: readonly Round[]): number[] {
  const { toMeet } = outlook;
  const isPlace = countsAsPlace(night, outlook, planned);
  const hasPlace = meetingsOfEach(night, planned).map((own) => own.some(isPlace));
  const timetable = Timetable.of(outlook, pairsOf(planned));
  const { dates } = timetable;
  const isLeftWanting = (guest: number): boolean =>
    hasPlace[guest] && toMeet[guest].some((other) => hasPlace[other] && timetable.isOpen(guest, other));
  const present = presentAt(night);
  const fewest = Math.min(...present.filter(isLeftWanting).map((guest) => dates[guest]));
  return present.filter((guest) => !hasPlace[guest] && toMeet[guest].length > 0 && dates[guest] + 2 <= fewest);
}

/** A date counts even if the other guest has left. One whose table has gone counts only if a new round could hold it. */
function countsAsPlace({ guests }: Night, outlook: Outlook, planned: readonly Round[]): (date: Meeting) => boolean {
  const suit = suiting(guests);
  const canGrow = planned.length < outlook.rounds;
  return ({ table, first, second }) =>
    (canGrow || table <= outlook.tables) &&
    Boolean(guests[first].absent || guests[second].absent || suit(first, second));
}

/** Of several tries at giving newcomers their dates, the best plan, and then the one that moves fewest. */
export function withNewcomers(start: () => RepairPlan, newcomers: readonly number[]): RepairPlan {
  if (newcomers.length === 0) return start();
  let best = addNewcomers(start(), newcomers, new Chance(0));
  for (let seed = 1; seed < triesFor(best.timetable.outlook) && best.countMoved() > 0; seed++) {
    const next = addNewcomers(start(), newcomers, new Chance(seed));
    if (isBetterRepair(next, best)) best = next;
  }
  return best;
}

function isBetterRepair(repair: RepairPlan, other: RepairPlan): boolean {
  const [own, others] = [repair.timetable.merit(), other.timetable.merit()];
  return isBetter(own, others) || (!isBetter(others, own) && repair.countMoved() < other.countMoved());
}

/** The night grows by as few rounds as it can. Where it can't grow, those with most dates give some up. */
function addNewcomers(repair: RepairPlan, newcomers: readonly number[], chance: Chance): RepairPlan {
  const { timetable } = repair;
  const { outlook } = timetable;
  const toMeet = outlook.toMeet.map((others, guest) => (newcomers.includes(guest) ? chance.shuffled(others) : []));
  const isAnyoneLeft = (): boolean =>
    newcomers.some((guest) => toMeet[guest].some((other) => timetable.isOpen(guest, other)));

  for (let rounds = Math.min(outlook.rounds, roundsForAll(outlook)); isAnyoneLeft(); rounds = timetable.rounds + 1) {
    if (rounds > outlook.rounds) break;
    while (timetable.rounds < rounds) timetable.addRound();
    for (const mostMoves of MOVES_A_DATE) {
      timetable.addFewestFirst(newcomers, (guest) => repair.addDate(guest, toMeet[guest], mostMoves));
    }
  }
  timetable.addFewestFirst(
    newcomers,
    (guest) => repair.addDate(guest, toMeet[guest], 0) || repair.takeOverDate(guest, toMeet[guest]),
  );
  return repair;
}
