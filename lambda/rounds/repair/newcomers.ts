import { type Meeting, meetingsOfEach, type Night, pairsOf, presentAt, type Round } from '../model.ts';
import type { Outlook } from '../outlook.ts';
import { suiting } from '../seeking.ts';
import { Timetable } from '../timetable/timetable.ts';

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
