// What no plan can beat. Each limit comes from counting, so it holds whatever the planner finds.

import { countPairs, type Outlook, sum } from '../outlook.ts';
import { type Component, componentsOf } from './components.ts';
import { maximumFlow } from './flow.ts';

/** The first three aims of a plan, in order. Dates and rounds are those still to come. */
export interface Merit {
  /** Every guest has this many dates in the night, or else meets everyone they may. */
  readonly worstOff: number;
  readonly dates: number;
  readonly rounds: number;
}

/** `dates` holds each guest's dates in the whole night. */
export function meritOf(outlook: Outlook, dates: ArrayLike<number>, rounds: number): Merit {
  const possible = possibleDates(outlook);
  const short = possible.flatMap((most, guest) => (dates[guest] < most ? [dates[guest]] : []));
  const toCome = outlook.had.map((had, guest) => dates[guest] - had);
  return { worstOff: Math.min(Math.max(0, ...possible), ...short), dates: sum(toCome) / 2, rounds };
}

export function isBetter(merit: Merit, other: Merit): boolean {
  return (merit.worstOff - other.worstOff || merit.dates - other.dates || other.rounds - merit.rounds) > 0;
}

/** The fewest rounds in which everyone could meet, whether or not the night has that many. */
export function roundsForAll(outlook: Outlook, components = componentsOf(outlook)): number {
  const forGuests = outlook.toMeet.map(({ length }) => length);
  const forSubgraphs = components.flatMap(({ subgraphs }) =>
    subgraphs.map(({ pairs, datesARound }) => pairs / datesARound),
  );
  return Math.ceil(Math.max(countPairs(outlook) / outlook.tables, ...forGuests, ...forSubgraphs));
}

export class Bound {
  readonly components: readonly Component[];
  /** The most dates in each component, and in all. */
  readonly componentDates: readonly number[];
  readonly dates: number;
  /** A plan with fewer rounds leaves out a date that one more round would hold. */
  readonly rounds: number;
  private readonly outlook: Outlook;
  private readonly everyRound: readonly number[];
  private readonly allowed = new Map<number, boolean>();

  constructor(outlook: Outlook) {
    const components = componentsOf(outlook);
    this.outlook = outlook;
    this.components = components;
    this.rounds = Math.min(outlook.rounds, roundsForAll(outlook, components));
    this.everyRound = outlook.toMeet.map(() => outlook.rounds);
    this.componentDates = this.mostDatesWithin(this.everyRound).map((dates, at) =>
      Math.min(dates, datesThatFit(components[at], outlook.rounds)),
    );
    this.dates = Math.min(sum(this.componentDates), outlook.rounds && outlook.rounds * outlook.tables);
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
    const isAllowed = this.allowed.get(worstOff) ?? this.couldGiveEveryone(worstOff);
    this.allowed.set(worstOff, isAllowed);
    return isAllowed;
  }

  private couldGiveEveryone(worstOff: number): boolean {
    const { outlook, components } = this;
    const possible = possibleDates(outlook);
    if (possible.every((most) => most < worstOff)) return false;
    const needs = possible.map((most, guest) => Math.max(0, Math.min(most, worstOff) - outlook.had[guest]));
    if (needs.some((need) => need > outlook.rounds) || sum(needs) > 2 * this.dates) return false;
    if (sum(maximumFlow(outlook, needs, this.everyRound)) < sum(needs)) return false;
    // A date meets two needs at best, and otherwise one.
    const least = this.mostDatesWithin(needs).map((shared, at) => totalIn(components[at], needs) - shared);
    return sum(least) <= this.dates && least.every((dates, at) => dates <= this.componentDates[at]);
  }

  /** The most dates in each component, if no guest has more than their limit. */
  private mostDatesWithin(limits: readonly number[]): number[] {
    const flow = maximumFlow(this.outlook, limits, limits);
    return this.components.map((component) => Math.floor(totalIn(component, flow) / 2));
  }
}

/** Each guest's dates, were they to meet everyone they may. */
function possibleDates({ toMeet, had }: Outlook): number[] {
  return toMeet.map(({ length }, guest) => had[guest] + length);
}

/** A component's pairs, less those for which its most overfull subgraph has no time. */
function datesThatFit({ subgraphs }: Component, rounds: number): number {
  return subgraphs[0].pairs - Math.max(0, ...subgraphs.map(({ pairs, datesARound }) => pairs - rounds * datesARound));
}

function totalIn({ members }: Component, counts: readonly number[]): number {
  return sum(members.map((member) => counts[member]));
}
