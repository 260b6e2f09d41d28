import type { Night, Round } from './model.ts';
import { FixedTables } from './tables/fixed-tables.ts';
import { hostsOf } from './tables/hosts.ts';
import { atTables } from './tables/seat.ts';
import { bestPairs } from './timetable/best.ts';

/** The rounds that are past, and then the best for the rest of the night. */
export function planNight(night: Night, past: readonly Round[]): Round[] {
  const hosts = hostsOf(night, past);
  return atTables(night, past, bestPairs(night, past, hosts), new FixedTables(night, hosts, past));
}
