// What no plan can beat. Each limit comes from counting, so it holds whatever the planner finds.

import { countPairs, type Outlook, sum } from '../outlook.ts';
import { type Circle, circlesOf } from './circles.ts';
import { mostInvitations } from './flow.ts';

/** The first three aims of a plan, in order. Dates and rounds are those still to come. */
export interface Merit {
  /** Every guest has this many dates in the night, or else meets everyone they may. */
  readonly worstOff: number;
  readonly dates: number;
  readonly rounds: number;
}

/** `dates` holds each guest's dates in the whole night. */
export function meritOf(outlook: Outlook, dates: ArrayLike<number>, rounds: number): Merit {
  const wished = wishedDates(outlook);
  const short = wished.flatMap((most, guest) => (dates[guest] < most ? [dates[guest]] : []));
  const toCome = outlook.had.map((had, guest) => dates[guest] - had);
  return { worstOff: Math.min(Math.max(0, ...wished), ...short), dates: sum(toCome) / 2, rounds };
}

export function isBetter(merit: Merit, rival: Merit): boolean {
  return (merit.worstOff - rival.worstOff || merit.dates - rival.dates || rival.rounds - merit.rounds) > 0;
}

/** The fewest rounds in which everyone could meet, whether or not the night has that many. */
export function roundsForAll(outlook: Outlook, circles = circlesOf(outlook)): number {
  const forGuests = outlook.toMeet.map(({ length }) => length);
  const forCrowds = circles.flatMap(({ crowds }) => crowds.map(({ pairs, datesARound }) => pairs / datesARound));
  return Math.ceil(Math.max(countPairs(outlook) / outlook.tables, ...forGuests, ...forCrowds));
}

export class Bound {
  readonly circles: readonly Circle[];
  /** The most dates in each circle, and in all. */
  readonly circleDates: readonly number[];
  readonly dates: number;
  /** A plan with fewer rounds leaves out a date that one more round would hold. */
  readonly rounds: number;
  private readonly outlook: Outlook;
  private readonly everyRound: readonly number[];
  private readonly verdicts = new Map<number, boolean>();

  constructor(outlook: Outlook) {
    const circles = circlesOf(outlook);
    this.outlook = outlook;
    this.circles = circles;
    this.rounds = Math.min(outlook.rounds, roundsForAll(outlook, circles));
    this.everyRound = outlook.toMeet.map(() => outlook.rounds);
    this.circleDates = this.mostDatesWithin(this.everyRound).map((dates, at) =>
      Math.min(dates, uncrowdedDates(circles[at], outlook.rounds)),
    );
    this.dates = Math.min(sum(this.circleDates), outlook.rounds && outlook.rounds * outlook.tables);
  }

  isReachedBy({ worstOff, dates, rounds }: Merit): boolean {
    return dates === this.dates && rounds <= this.rounds && !this.allows(worstOff + 1);
  }

  /** The most for the worst-off guest, given a number that some plan reaches. */
  worstOffFrom(reached: number): number {
    let most = reached;
    while (this.allows(most + 1)) most++;
    return most;
  }

  private allows(worstOff: number): boolean {
    const verdict = this.verdicts.get(worstOff) ?? this.couldGiveEveryone(worstOff);
    this.verdicts.set(worstOff, verdict);
    return verdict;
  }

  private couldGiveEveryone(worstOff: number): boolean {
    const { outlook, circles } = this;
    const wished = wishedDates(outlook);
    if (wished.every((most) => most < worstOff)) return false;
    const needs = wished.map((most, guest) => Math.max(0, Math.min(most, worstOff) - outlook.had[guest]));
    if (needs.some((need) => need > outlook.rounds) || sum(needs) > 2 * this.dates) return false;
    if (sum(mostInvitations(outlook, needs, this.everyRound)) < sum(needs)) return false;
    // A date meets two needs at best, and otherwise one.
    const least = this.mostDatesWithin(needs).map((shared, at) => totalIn(circles[at], needs) - shared);
    return sum(least) <= this.dates && least.every((dates, at) => dates <= this.circleDates[at]);
  }

  /** The most dates in each circle, if no guest has more than their limit. */
  private mostDatesWithin(limits: readonly number[]): number[] {
    const invitations = mostInvitations(this.outlook, limits, limits);
    return this.circles.map((circle) => Math.floor(totalIn(circle, invitations) / 2));
  }
}

/** Each guest's dates, were they to meet everyone they may. */
function wishedDates({ toMeet, had }: Outlook): number[] {
  return toMeet.map(({ length }, guest) => had[guest] + length);
}

/** A circle's pairs, less those for which its tightest crowd has no time. */
function uncrowdedDates({ crowds }: Circle, rounds: number): number {
  return crowds[0].pairs - Math.max(0, ...crowds.map(({ pairs, datesARound }) => pairs - rounds * datesARound));
}

function totalIn({ members }: Circle, counts: readonly number[]): number {
  return sum(members.map((member) => counts[member]));
}
