// Adds dates to a plan that guests already hold, and moves as few of its dates as possible.

import { NOBODY } from '../../matching/model.ts';
import { type Pair, pairKey, pairOf, type Round } from '../model.ts';
import type { Outlook } from '../outlook.ts';
import type { FixedTables } from '../tables/fixed-tables.ts';
import { Timetable } from '../timetable/timetable.ts';

/** A chain to flip between `round` and `spare`, which makes room in `round`, and the planned dates that it moves. */
interface Opening {
  readonly round: number;
  readonly spare: number;
  readonly chain: readonly number[];
  readonly moves: number;
}

export class RepairPlan {
  readonly timetable: Timetable;
  private readonly planned: readonly Round[];
  private readonly fixedTables: FixedTables;
  private readonly plannedRounds: ReadonlyMap<number, number>;

  /** Starts from `pairs`. The dates that guests hold are those `planned`. */
  constructor(
    outlook: Outlook,
    pairs: readonly (readonly Pair[])[],
    planned: readonly Round[],
    fixedTables: FixedTables,
  ) {
    this.timetable = Timetable.of(outlook, pairs);
    while (this.timetable.rounds < planned.length) this.timetable.addRound();
    this.planned = planned;
    this.fixedTables = fixedTables;
    this.plannedRounds = new Map(planned.flatMap((round, at) => round.map((date) => [pairKey(pairOf(date)), at])));
  }

  /** The planned dates that are no longer in their round. */
  countMoved(): number {
    const { partners } = this.timetable;
    return this.planned.flatMap((round, at) => round.filter(({ first, second }) => partners[at][first] !== second))
      .length;
  }

  /** Gives a guest a date with whichever of `others` has fewest dates and takes no more than `mostMoves`. */
  addDate(guest: number, others: readonly number[], mostMoves: number): boolean {
    const { timetable } = this;
    if (!timetable.sizes.some((_, round) => timetable.hasTable(round))) return false;
    const free = others.filter((other) => timetable.isOpen(guest, other) && timetable.countRests(other) > 0);
    for (const other of free.sort((a, b) => timetable.dates[a] - timetable.dates[b])) {
      const opening = this.cheapestOpening(guest, other, mostMoves);
      if (!opening) continue;
      timetable.flip(opening.chain, opening.round, opening.spare);
      timetable.book(opening.round, guest, other);
      return true;
    }
    return false;
  }

  /** Adds every date that moves no planned one, and gives the finished rounds. */
  fillGaps(): Pair[][] {
    const { timetable } = this;
    const { toMeet } = timetable.outlook;
    timetable.addFewestFirst([...toMeet.keys()], (guest) => this.addDate(guest, toMeet[guest], 0));
    return timetable.toPairs();
  }

  /** Gives a guest the place of whoever has most dates, and at least two more than they, with one of `others`. */
  takeOverDate(guest: number, others: readonly number[]): boolean {
    const { timetable } = this;
    let best: { round: number; other: number } | undefined;
    let most = timetable.dates[guest] + 1;
    for (const round of timetable.restsOf(guest)) {
      for (const other of others) {
        const displaced = timetable.partners[round][other];
        if (displaced === NOBODY || timetable.dates[displaced] <= most || !timetable.isOpen(guest, other)) continue;
        if (!this.keepsFixedTables([guest, other], round, [other])) continue;
        best = { round, other };
        most = timetable.dates[displaced];
      }
    }
    if (!best) return false;
    timetable.cancel(best.round, best.other);
    timetable.book(best.round, guest, best.other);
    return true;
  }

  private cheapestOpening(guest: number, other: number, mostMoves: number): Opening | undefined {
    let cheapest: Opening | undefined;
    for (const opening of this.openings(guest, other, mostMoves > 0)) {
      if (opening.moves > (cheapest ? cheapest.moves - 1 : mostMoves) || !this.fits(opening, guest, other)) continue;
      cheapest = opening;
      if (opening.moves === 0) break;
    }
    return cheapest;
  }

  /** In a round when the guest rests, the other's date may have to leave, or else any date, for the sake of its table. */
  private *openings(guest: number, other: number, mayMove: boolean): Generator<Opening> {
    const { timetable } = this;
    for (const round of timetable.restsOf(guest)) {
      const isFree = timetable.isFree(other, round);
      if (isFree && timetable.hasTable(round)) {
        yield { round, spare: round, chain: [], moves: 0 };
        continue;
      }
      for (const leaver of isFree ? timetable.partners[round] : [other]) {
        if (leaver === NOBODY) continue;
        if (!mayMove && this.isPlanned([leaver, timetable.partners[round][leaver]], round)) continue;
        for (const spare of timetable.restsOf(leaver)) {
          if (isFree && !timetable.hasTable(spare)) continue;
          const chain = timetable.chainFrom(leaver, round, spare);
          const moves = datesAlong(chain).filter((pair, at) => this.isPlanned(pair, at % 2 === 0 ? round : spare));
          yield { round, spare, chain, moves: moves.length };
        }
      }
    }
  }

  private fits({ round, spare, chain }: Opening, guest: number, other: number): boolean {
    const { timetable } = this;
    if (chain.includes(guest) || chain.indexOf(other) > 0) return false;
    const takesDateAway = chain.length > 0 && chain.length % 2 === 0;
    return (
      timetable.hasTable(takesDateAway ? spare : round) &&
      this.keepsFixedTables([guest, other], round, chain) &&
      datesAlong(chain).every((pair, at) => this.keepsFixedTables(pair, at % 2 === 0 ? spare : round, chain))
    );
  }

  /** Whether a date could be in a round and cost nobody their own table, once the `leaving` guests have gone from it. */
  private keepsFixedTables(pair: Pair, round: number, leaving: readonly number[]): boolean {
    const { fixedTables, timetable } = this;
    const [host, visitor] = fixedTables.inOrder(pair);
    const table = fixedTables.tableOf(host);
    if (table === undefined || round >= this.planned.length) return true;
    const movesVisitor = (fixedTables.tableOf(visitor) ?? table) !== table && !fixedTables.isSeated(visitor);
    if (movesVisitor && !fixedTables.stays(host)) return false;
    const holder = this.planned[round].find((meeting) => meeting.table === table);
    if (!holder || timetable.partners[round][holder.first] !== holder.second) return true;
    return pairOf(holder).some((guest) => leaving.includes(guest));
  }

  private isPlanned(pair: Pair, round: number): boolean {
    return this.plannedRounds.get(pairKey(pair)) === round;
  }
}

function datesAlong(chain: readonly number[]): Pair[] {
  return chain.slice(1).map((guest, at) => [chain[at], guest]);
}
