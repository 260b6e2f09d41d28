import { type Meeting, meetingsOfEach, type Night, pairsOf, presentAt, type Round } from '../model.ts';
import type { Outlook } from '../outlook.ts';
import { suiting } from '../seeking.ts';
import { Timetable } from '../timetable/timetable.ts';

/**
 * The guests whom a plan wasn't made for: walk-ins, those who came back, and those whose group was changed. They have no
 * date in it that suits them. Nor may a guest who just rests through the last rounds, but that one isn't far behind.
 */
export function newcomersTo(night: Night, outlook: Outlook, planned: readonly Round[]): number[] {
  const { toMeet, had } = outlook;
  const suit = suiting(night.guests);
  const wasSuitable = ({ first, second }: Meeting): boolean =>
    suit(first, second) || Boolean(night.guests[first].absent || night.guests[second].absent);
  const isPlannedFor = meetingsOfEach(night, planned).map((own) => own.some(wasSuitable));
  const timetable = Timetable.of(outlook, pairsOf(planned));
  const isLeftWanting = (guest: number): boolean =>
    isPlannedFor[guest] && toMeet[guest].some((other) => isPlannedFor[other] && timetable.isOpen(guest, other));
  const present = presentAt(night);
  const fewest = Math.min(...present.filter(isLeftWanting).map((guest) => timetable.dates[guest]));
  return present.filter((guest) => !isPlannedFor[guest] && toMeet[guest].length > 0 && had[guest] + 2 <= fewest);
}
