// Edmonds' weighted blossom algorithm: the search that grows an alternating tree from one single person at a time.

import { NOBODY } from '../model.ts';
import type { Blossom, Link, Pool } from './pool.ts';

/** A person's part in the tree, which is also the way their hope moves. Textbooks say outer and inner. */
const [SEEKING, OUTSIDE, SOUGHT] = [-1, 0, 1];

/** Makes a pool's matching the best there is. It can be run again after people are released. */
export class Search {
  private readonly pool: Pool;
  private readonly roles: Int8Array;
  /** For each person, the seeker whose pair with them is nearest to tight, and that seeker's bid. */
  private readonly nearest: Int32Array;
  /** A bid is hope less worth, plus `conceded`. All seekers' hopes fall in step, so a bid doesn't change. */
  private readonly bids: Float64Array;
  private readonly isTouched: Uint8Array;
  private touched: number[] = [];
  /** The seekers whose pairs are still to be looked at, and the people found to be tight with one. */
  private waiting: number[] = [];
  private tight: number[] = [];
  private conceded = 0;

  constructor(pool: Pool) {
    const { size } = pool.graph;
    this.pool = pool;
    this.roles = new Int8Array(size);
    this.nearest = new Int32Array(size);
    this.bids = new Float64Array(size).fill(Infinity);
    this.isTouched = new Uint8Array(size);
  }

  /** A person with endless hope has left the pool. */
  settleEveryone(): void {
    const { partners, hopes } = this.pool;
    for (let person = 0; person < partners.length; person++) {
      if (partners[person] === NOBODY && hopes[person] > 0 && hopes[person] < Infinity) this.settle(person);
    }
  }

  /** Ends when the person has a partner, or has no hope left. */
  private settle(root: number): void {
    this.enlist(this.pool.outermost[root], SEEKING);
    for (let next = 0, settled = false; !settled; ) {
      if (this.tight.length > 0) settled = this.followTightPairs();
      else if (next < this.waiting.length) this.bid(this.waiting[next++]);
      else settled = this.concede(root);
    }
    this.clear();
  }

  private bid(seeker: number): void {
    const { graph, hopes, outermost } = this.pool;
    const { others, worths } = graph;
    const { bids, nearest, conceded } = this;
    const own = outermost[seeker];
    const opening = hopes[seeker] + conceded;
    for (let at = graph.rowStart[seeker], end = graph.rowStart[seeker + 1]; at < end; at++) {
      const other = others[at];
      const bid = opening - worths[at];
      if (bid >= bids[other] || outermost[other] === own) continue;
      bids[other] = bid;
      nearest[other] = seeker;
      this.touch(other);
      if (bid + hopes[other] === conceded) this.tight.push(other);
    }
  }

  /** Each tight pair ends the search, grows the tree or closes a ring. Returns whether the search is over. */
  private followTightPairs(): boolean {
    const { outermost, partners } = this.pool;
    const { tight, roles, nearest } = this;
    this.tight = [];
    const single = tight.find((person) => roles[person] === OUTSIDE && partners[outermost[person].base] === NOBODY);
    if (single !== undefined) {
      this.pool.rebase(outermost[single], single);
      partners[single] = nearest[single];
      this.augment(nearest[single], single);
      return true;
    }
    for (const person of tight) {
      const [blossom, seeker] = [outermost[person], nearest[person]];
      if (roles[person] === OUTSIDE) {
        this.enlist(blossom, SOUGHT, [seeker, person]);
        this.enlist(outermost[partners[blossom.base]], SEEKING);
      } else if (roles[person] === SEEKING && blossom !== outermost[seeker]) this.closeRing(seeker, person);
    }
    return false;
  }

  /** Lowers every seeker's hope until something new can happen. Returns whether the search is over. */
  private concede(root: number): boolean {
    const { hopes, outermost } = this.pool;
    const { roles, touched } = this;
    const amount = this.leastConcession(root);
    this.conceded += amount;
    let resigned = NOBODY;
    const spent: Blossom[] = [];
    for (const person of touched) {
      const role = roles[person];
      if (role === OUTSIDE) continue;
      hopes[person] += role * amount;
      if (role === SEEKING && hopes[person] === 0) resigned = person;
      const blossom = outermost[person];
      if (blossom.base !== person || blossom.ring.length === 0) continue;
      blossom.bond -= 2 * role * amount;
      if (role === SOUGHT && blossom.bond === 0) spent.push(blossom);
    }
    if (resigned !== NOBODY) {
      this.augment(resigned, NOBODY);
      return true;
    }
    for (const blossom of spent) this.expand(blossom);
    for (const person of touched) if (roles[person] !== SOUGHT && this.slackOf(person) === 0) this.tight.push(person);
    return false;
  }

  private leastConcession(root: number): number {
    const { hopes, outermost } = this.pool;
    const { roles, nearest } = this;
    let least = Infinity;
    for (const person of this.touched) {
      const role = roles[person];
      if (role === OUTSIDE) least = Math.min(least, this.slackOf(person));
      else if (role === SEEKING) least = Math.min(least, hopes[person]);
      else if (outermost[person].ring.length > 0) least = Math.min(least, outermost[person].bond / 2);
    }
    // Between two seekers, both hopes fall. A bid from inside the same blossom is replaced only once it matters.
    for (const person of this.touched) {
      if (roles[person] !== SEEKING || this.slackOf(person) > 2 * least) continue;
      // Each such pair is known at both ends, so the root's blossom, which is often huge, can be passed over.
      if (outermost[person] === outermost[root]) continue;
      if (outermost[nearest[person]] === outermost[person]) this.findNearest(person);
      least = Math.min(least, this.slackOf(person) / 2);
    }
    return least;
  }

  private slackOf(person: number): number {
    return this.bids[person] - this.conceded + this.pool.hopes[person];
  }

  private findNearest(person: number): void {
    const { graph, hopes, outermost } = this.pool;
    const { others, worths } = graph;
    const { roles } = this;
    let lowest = Infinity;
    for (let at = graph.rowStart[person], end = graph.rowStart[person + 1]; at < end; at++) {
      const other = others[at];
      if (roles[other] !== SEEKING || outermost[other] === outermost[person] || hopes[other] - worths[at] >= lowest)
        continue;
      lowest = hopes[other] - worths[at];
      this.nearest[person] = other;
    }
    this.bids[person] = lowest + this.conceded;
  }

  /** The augmenting path: `last` takes a new partner or none, and every couple back to the root shifts along. */
  private augment(last: number, newPartner: number): void {
    const { pool } = this;
    for (let [seeker, partner] = [last, newPartner]; ; ) {
      const givenUp = pool.partners[pool.outermost[seeker].base];
      pool.rebase(pool.outermost[seeker], seeker);
      pool.partners[seeker] = partner;
      if (givenUp === NOBODY) return;
      [seeker, partner] = pool.outermost[givenUp].entry as Link;
      pool.rebase(pool.outermost[partner], partner);
      pool.partners[partner] = seeker;
    }
  }

  /** Two tight seekers close an odd ring through the tree. It shrinks to a blossom, in which everyone seeks. */
  private closeRing(one: number, other: number): void {
    const [down, up] = [this.pathToRoot(one), this.pathToRoot(other)];
    let fork = down[down.length - 1];
    while (down.length > 0 && down.at(-1) === up.at(-1)) {
      fork = down.pop() as Blossom;
      up.pop();
    }
    down.reverse();
    const links: Link[] = [
      ...down.map((part) => this.linkInto(part)),
      [one, other],
      ...up.map((part) => turned(this.linkInto(part))),
    ];
    const ring = [fork, ...down, ...up];
    for (const part of ring) if (this.roles[part.base] === SOUGHT) this.enlist(part, SEEKING);
    this.pool.shrink(ring, links);
  }

  /** A sought blossom with no bond left opens. The tree keeps the even way round its ring, from entry to base. */
  private expand(blossom: Blossom): void {
    const { ring, links } = blossom;
    let entry = blossom.entry as Link;
    let at = this.pool.placeIn(blossom, entry[1]);
    this.pool.expand(blossom);
    for (const person of blossom.members) this.roles[person] = OUTSIDE;
    const step = at % 2 === 1 ? 1 : -1;
    for (; at % ring.length !== 0; at += 2 * step) {
      this.enlist(ring[at], SOUGHT, entry);
      this.enlist(ring[at + step], SEEKING);
      entry = step === 1 ? links[at + 1] : turned(links[at - 2]);
    }
    this.enlist(ring[0], SOUGHT, entry);
  }

  private pathToRoot(person: number): Blossom[] {
    const path: Blossom[] = [];
    for (let next = person; next !== NOBODY; next = this.linkInto(path[path.length - 1])[0]) {
      path.push(this.pool.outermost[next]);
    }
    return path;
  }

  /** The pair by which the tree reaches a blossom. The root's starts at NOBODY. */
  private linkInto({ base, entry }: Blossom): Link {
    return this.roles[base] === SOUGHT ? (entry as Link) : [this.pool.partners[base], base];
  }

  private enlist(blossom: Blossom, role: number, entry?: Link): void {
    blossom.entry = entry;
    for (const person of blossom.members) {
      this.roles[person] = role;
      this.touch(person);
      if (role === SEEKING) this.waiting.push(person);
    }
  }

  private touch(person: number): void {
    if (this.isTouched[person]) return;
    this.isTouched[person] = 1;
    this.touched.push(person);
  }

  /** Blossoms that have no bond are opened, so that they don't nest ever deeper. */
  private clear(): void {
    const { outermost } = this.pool;
    for (const person of this.touched) {
      while (outermost[person].bond === 0 && outermost[person].ring.length > 0) this.pool.expand(outermost[person]);
      this.roles[person] = OUTSIDE;
      this.bids[person] = Infinity;
      this.isTouched[person] = 0;
    }
    [this.touched, this.waiting, this.tight] = [[], [], []];
    this.conceded = 0;
  }
}

function turned([from, to]: Link): Link {
  return [to, from];
}
