import { type Meeting, type Night, pairsOf, presentAt, type Round } from './model.ts';
import { type Outlook, outlookOf } from './outlook.ts';
import { planNight } from './plan.ts';
import { newcomersTo, withNewcomers } from './repair/newcomers.ts';
import { RepairPlan } from './repair/repair-plan.ts';
import { FixedTables } from './tables/fixed-tables.ts';
import { hostsOf } from './tables/hosts.ts';
import { atTables } from './tables/seat.ts';
import { bestPairs } from './timetable/best.ts';

/**
 * The rounds that are past, and then the `planned` ones that follow them, repaired to suit the night as it now is. A date
 * that can still happen keeps its round and table, unless a newcomer needs its place.
 */
export function repairNight(night: Night, past: readonly Round[], planned: readonly Round[]): Round[] {
  const outlook = outlookOf(night, past);
  const inTime = planned.slice(0, outlook.rounds);
  const kept = stillPossible(outlook, inTime);
  if (kept.every(({ length }) => length === 0)) return planNight(night, past);

  const newcomers = newcomersTo(night, outlook, inTime);
  const regulars = presentAt(night).filter((guest) => !newcomers.includes(guest));
  const hosts = hostsOf(night, [...past, ...kept]);
  const isReseated = kept.flat().some((meeting) => movesChosenGroup(night, hosts, meeting));
  const fixedTables = isReseated
    ? new FixedTables(night, hosts, [])
    : new FixedTables(night, hosts, past, kept, regulars);

  let pairs = pairsOf(kept);
  if (kept.length < outlook.rounds) {
    // With rounds to spare, those who were here already meet in the gaps, and then in new rounds.
    const before = without(night, newcomers);
    pairs = new RepairPlan(outlookOf(before, past), pairs, kept, fixedTables).fillGaps();
    pairs.push(...bestPairs(before, atTables(night, past, pairs, fixedTables), hosts));
  }
  const repair = withNewcomers(() => new RepairPlan(outlook, pairs, kept, fixedTables), newcomers);
  return atTables(night, past, repair.fillGaps(), fixedTables, isReseated ? [] : kept);
}

function stillPossible({ toMeet }: Outlook, planned: readonly Round[]): Round[] {
  return planned.map((round) => round.filter(({ first, second }) => toMeet[first].includes(second)));
}

/** Whether a date was planned before the organiser chose these hosts, and has one of them walk. */
function movesChosenGroup({ guests, seated }: Night, hosts: readonly number[], { first, second }: Meeting): boolean {
  return seated !== undefined && hosts.includes(second) && !hosts.includes(first) && !guests[first].stays;
}

function without(night: Night, leftOut: readonly number[]): Night {
  return {
    ...night,
    guests: night.guests.map((guest, at) => ({ ...guest, absent: guest.absent || leftOut.includes(at) })),
  };
}
