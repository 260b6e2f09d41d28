// Gives each date a table, with the least walking: a bipartite matching of dates to the tables just used.

import { type Meeting, type Night, type Pair, pairKey, pairOf, type Round } from '../model.ts';
import type { FixedTables } from './fixed-tables.ts';

/** The past, and then these rounds at tables. A date that `planned` has in the same round keeps its table. */
export function atTables(
  night: Night,
  past: readonly Round[],
  toCome: readonly (readonly Pair[])[],
  fixedTables: FixedTables,
  planned: readonly Round[] = [],
): Round[] {
  const rounds = [...past];
  toCome.forEach((pairs, round) => {
    const room = new Room(night.tables ?? Infinity, fixedTables);
    rounds.push(room.seat(pairs, planned[round] ?? [], rounds.at(-1) ?? []));
  });
  return rounds;
}

/** The tables of one round. */
class Room {
  private readonly most: number;
  private readonly fixedTables: FixedTables;
  private readonly dates = new Map<number, Pair>();

  constructor(most: number, fixedTables: FixedTables) {
    this.most = most;
    this.fixedTables = fixedTables;
  }

  /** Each step seats what it can of the dates that the last one left, so the order is that of who has first claim. */
  seat(pairs: readonly Pair[], planned: Round, previous: Round): Round {
    const { fixedTables } = this;
    const kept = new Map(planned.map((meeting) => [pairKey(pairOf(meeting)), meeting]));
    let waiting = pairs.map((pair) => fixedTables.inOrder(pair));
    waiting = waiting.filter((pair) => !(fixedTables.stays(pair[0]) && this.take(fixedTables.tableOf(pair[0]), pair)));
    waiting = waiting.filter((pair) => !this.take(kept.get(pairKey(pair))?.table, pair));
    waiting = waiting.filter((pair) => !pair.some((guest) => this.take(fixedTables.tableOf(guest), pair)));
    waiting = this.keepOneSitting(waiting, previous);
    this.fillFromFirst(waiting);

    const meetings = [...this.dates].map(([table, pair]): Meeting => {
      const before = kept.get(pairKey(pair));
      return before?.table === table ? before : { table, first: pair[0], second: pair[1] };
    });
    return meetings.sort((a, b) => a.table - b.table);
  }

  private take(table: number | undefined, pair: Pair): boolean {
    if (table === undefined || table > this.most || this.dates.has(table)) return false;
    this.dates.set(table, pair);
    return true;
  }

  /** Seats as many dates as can be where one of the two already sits. Returns the rest. */
  private keepOneSitting(pairs: readonly Pair[], previous: Round): Pair[] {
    const sittingAt = new Map<number, number>();
    for (const { table, first, second } of previous) {
      if (table > this.most || this.dates.has(table) || this.fixedTables.isReserved(table)) continue;
      sittingAt.set(first, table).set(second, table);
    }
    const keeps = (pair: Pair, tried: Set<number>): boolean =>
      pair.some((guest) => {
        const table = sittingAt.get(guest);
        if (table === undefined || tried.has(table)) return false;
        const holder = this.dates.get(table);
        if (holder && !keeps(holder, tried.add(table))) return false;
        this.dates.set(table, pair);
        return true;
      });
    return pairs.filter((pair) => !keeps(pair, new Set()));
  }

  /** The table of a resting guest who stays is borrowed only when there is no other. */
  private fillFromFirst(pairs: readonly Pair[]): void {
    const empty: number[] = [];
    const reserved: number[] = [];
    for (let table = 1; table <= this.most && empty.length < pairs.length; table++) {
      if (!this.dates.has(table)) (this.fixedTables.isReserved(table) ? reserved : empty).push(table);
    }
    const tables = [...empty, ...reserved];
    for (const [at, pair] of pairs.entries()) this.dates.set(tables[at], pair);
  }
}
