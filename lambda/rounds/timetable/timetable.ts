// A proper edge colouring: guests are vertices, dates are edges, and rounds are colours.

import { NOBODY } from '../../matching/model.ts';
import { type Merit, meritOf } from '../bound/bound.ts';
import type { Pair } from '../model.ts';
import type { Outlook } from '../outlook.ts';
import { GroupCounts } from './group-counts.ts';

/** Who meets whom in each round to come. Tables are assigned afterwards. */
export class Timetable {
  readonly outlook: Outlook;
  /** For each round, each guest's partner or NOBODY. */
  readonly partners: Int16Array[] = [];
  /** The dates in each round. */
  readonly sizes: number[] = [];
  /** Each guest's dates, with those that they have had. */
  readonly dates: Int32Array;
  readonly groupCounts: GroupCounts;
  private readonly size: number;
  private readonly open: Uint8Array;
  /** The partners as they were before the latest attempt. */
  private readonly saved: Int16Array[] = [];

  constructor(outlook: Outlook, rounds: number) {
    const size = outlook.toMeet.length;
    this.outlook = outlook;
    this.size = size;
    this.dates = Int32Array.from(outlook.had);
    this.groupCounts = new GroupCounts(outlook);
    this.open = new Uint8Array(size * size);
    outlook.toMeet.forEach((others, guest) => {
      for (const other of others) this.open[guest * size + other] = 1;
    });
    while (this.rounds < rounds) this.addRound();
  }

  /** Books each of these dates that can still happen, in its round. */
  static of(outlook: Outlook, rounds: readonly (readonly Pair[])[]): Timetable {
    const timetable = new Timetable(outlook, rounds.length);
    rounds.forEach((pairs, round) => {
      for (const [a, b] of pairs) if (timetable.isOpen(a, b) && timetable.hasTable(round)) timetable.book(round, a, b);
    });
    return timetable;
  }

  get rounds(): number {
    return this.partners.length;
  }

  addRound(): void {
    this.partners.push(new Int16Array(this.size).fill(NOBODY));
    this.saved.push(new Int16Array(this.size));
    this.sizes.push(0);
  }

  /** Whether two guests may meet, and have no date yet. */
  isOpen(a: number, b: number): boolean {
    return this.open[a * this.size + b] === 1;
  }

  isFree(guest: number, round: number): boolean {
    return this.partners[round][guest] === NOBODY;
  }

  roundOf(a: number, b: number): number {
    return this.partners.findIndex((partners) => partners[a] === b);
  }

  hasTable(round: number): boolean {
    return this.sizes[round] < this.outlook.tables;
  }

  countRests(guest: number): number {
    return this.partners.length - this.dates[guest] + this.outlook.had[guest];
  }

  restsOf(guest: number): number[] {
    const rests: number[] = [];
    for (let round = 0; round < this.partners.length; round++) if (this.isFree(guest, round)) rests.push(round);
    return rests;
  }

  book(round: number, a: number, b: number): void {
    this.partners[round][a] = b;
    this.partners[round][b] = a;
    this.count(round, a, b, 1);
  }

  /** Calls off a guest's date, and returns whom it was with. */
  cancel(round: number, guest: number): number {
    const partner = this.partners[round][guest];
    this.partners[round][guest] = this.partners[round][partner] = NOBODY;
    this.count(round, guest, partner, -1);
    return partner;
  }

  /** A Kempe chain: a guest who rests in `other`, their partner in `round`, that one's partner in `other`, and so on. */
  chainFrom(guest: number, round: number, other: number): number[] {
    const here = this.partners[round];
    const there = this.partners[other];
    const chain: number[] = [];
    for (let next = guest; next !== NOBODY; next = (chain.length % 2 === 1 ? here : there)[next]) chain.push(next);
    return chain;
  }

  /** Each date of a chain changes to the other round. Only the guests at its ends then rest at another time. */
  flip(chain: readonly number[], round: number, other: number): void {
    const here = this.partners[round];
    const there = this.partners[other];
    let leaving = 0;
    for (let at = 0; at < chain.length; at++) {
      const guest = chain[at];
      const partner = here[guest];
      leaving += Number(partner !== NOBODY) - Number(there[guest] !== NOBODY);
      here[guest] = there[guest];
      there[guest] = partner;
    }
    this.sizes[round] -= leaving / 2;
    this.sizes[other] += leaving / 2;
  }

  /** Makes a change, and undoes it unless it succeeds. */
  attempt(change: () => boolean): boolean {
    const { saved } = this;
    for (let round = 0; round < saved.length; round++) saved[round].set(this.partners[round]);
    if (change()) return true;
    this.forEachDifference((round, guest) => this.isFree(guest, round) || this.cancel(round, guest));
    this.forEachDifference((round, guest) => this.book(round, guest, saved[round][guest]));
    return false;
  }

  /** Offers one more date to whoever has fewest, again and again. A guest for whom `addDate` fails has no more turns. */
  addFewestFirst(guests: readonly number[], addDate: (guest: number) => boolean): void {
    const { dates } = this;
    for (let waiting = guests, level = 0; waiting.length > 0; level++) {
      waiting = waiting.filter((guest) => dates[guest] > level || (this.countRests(guest) > 0 && addDate(guest)));
    }
  }

  merit(): Merit {
    return meritOf(this.outlook, this.dates, this.rounds);
  }

  /** Each round's dates, up to the last round that has one. */
  toPairs(): Pair[][] {
    const used = this.partners.slice(0, this.sizes.findLastIndex((size) => size > 0) + 1);
    return used.map((partners) => {
      const pairs: Pair[] = [];
      for (let guest = 0; guest < this.size; guest++) if (partners[guest] > guest) pairs.push([guest, partners[guest]]);
      return pairs;
    });
  }

  private count(round: number, a: number, b: number, change: 1 | -1): void {
    this.open[a * this.size + b] = this.open[b * this.size + a] = change === 1 ? 0 : 1;
    this.sizes[round] += change;
    this.dates[a] += change;
    this.dates[b] += change;
    this.groupCounts.record(a, b, change);
  }

  private forEachDifference(visit: (round: number, guest: number) => unknown): void {
    this.partners.forEach((partners, round) => {
      for (let guest = 0; guest < this.size; guest++)
        if (partners[guest] !== this.saved[round][guest]) visit(round, guest);
    });
  }
}
