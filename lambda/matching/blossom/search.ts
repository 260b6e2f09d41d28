// Edmonds' weighted blossom algorithm: the search that grows an alternating tree from one single person at a time.

import { NOBODY } from '../model.ts';
import type { Blossom, BlossomState, Link } from './state.ts';

/** A person's label in the tree, which is also the way that their dual value moves. */
const [OUTER, UNLABELLED, INNER] = [-1, 0, 1];

/** Makes the matching the best there is. It can be run again after people are released. */
export class Search {
  private readonly state: BlossomState;
  private readonly labels: Int8Array;
  /** For each person, the outer person whose pair with them is nearest to tight, and that pair's key. */
  private readonly nearest: Int32Array;
  /**
   * A key is the outer dual value less the weight, plus `totalDelta`. Outer dual values fall in step, so it doesn't
   * change.
   */
  private readonly keys: Float64Array;
  private readonly isTouched: Uint8Array;
  private touched: number[] = [];
  /** The outer people whose pairs are still to be scanned, and the people found to be tight with one. */
  private waiting: number[] = [];
  private tight: number[] = [];
  private totalDelta = 0;

  constructor(state: BlossomState) {
    const { size } = state.graph;
    this.state = state;
    this.labels = new Int8Array(size);
    this.nearest = new Int32Array(size);
    this.keys = new Float64Array(size).fill(Infinity);
    this.isTouched = new Uint8Array(size);
  }

  /** A person with an infinite dual value has been taken out. */
  solve(): void {
    const { partners, duals } = this.state;
    for (let person = 0; person < partners.length; person++) {
      if (partners[person] === NOBODY && duals[person] > 0 && duals[person] < Infinity) this.searchFrom(person);
    }
  }

  /** Ends when the person has a partner, or a dual value of 0. */
  private searchFrom(root: number): void {
    this.addToTree(this.state.outermost[root], OUTER);
    for (let next = 0, isDone = false; !isDone; ) {
      if (this.tight.length > 0) isDone = this.followTightPairs();
      else if (next < this.waiting.length) this.scan(this.waiting[next++]);
      else isDone = this.adjustDuals(root);
    }
    this.clear();
  }

  private scan(outer: number): void {
    const { graph, duals, outermost } = this.state;
    const { others, weights } = graph;
    const { keys, nearest, totalDelta } = this;
    const own = outermost[outer];
    const base = duals[outer] + totalDelta;
    for (let at = graph.rowStart[outer], end = graph.rowStart[outer + 1]; at < end; at++) {
      const other = others[at];
      const key = base - weights[at];
      if (key >= keys[other] || outermost[other] === own) continue;
      keys[other] = key;
      nearest[other] = outer;
      this.touch(other);
      if (key + duals[other] === totalDelta) this.tight.push(other);
    }
  }

  /** Each tight pair ends the search, grows the tree or closes a cycle. Returns whether the search is over. */
  private followTightPairs(): boolean {
    const { outermost, partners } = this.state;
    const { tight, labels, nearest } = this;
    this.tight = [];
    const single = tight.find((person) => labels[person] === UNLABELLED && partners[outermost[person].base] === NOBODY);
    if (single !== undefined) {
      this.state.rebase(outermost[single], single);
      partners[single] = nearest[single];
      this.augment(nearest[single], single);
      return true;
    }
    for (const person of tight) {
      const [blossom, outer] = [outermost[person], nearest[person]];
      if (labels[person] === UNLABELLED) {
        this.addToTree(blossom, INNER, [outer, person]);
        this.addToTree(outermost[partners[blossom.base]], OUTER);
      } else if (labels[person] === OUTER && blossom !== outermost[outer]) this.shrinkCycle(outer, person);
    }
    return false;
  }

  /** Moves the dual values until something new can happen. Returns whether the search is over. */
  private adjustDuals(root: number): boolean {
    const { duals, outermost } = this.state;
    const { labels, touched } = this;
    const amount = this.leastDelta(root);
    this.totalDelta += amount;
    let exhausted = NOBODY;
    const spent: Blossom[] = [];
    for (const person of touched) {
      const label = labels[person];
      if (label === UNLABELLED) continue;
      duals[person] += label * amount;
      if (label === OUTER && duals[person] === 0) exhausted = person;
      const blossom = outermost[person];
      if (blossom.base !== person || blossom.cycle.length === 0) continue;
      blossom.dual -= 2 * label * amount;
      if (label === INNER && blossom.dual === 0) spent.push(blossom);
    }
    if (exhausted !== NOBODY) {
      this.augment(exhausted, NOBODY);
      return true;
    }
    for (const blossom of spent) this.expand(blossom);
    for (const person of touched) if (labels[person] !== INNER && this.slackOf(person) === 0) this.tight.push(person);
    return false;
  }

  private leastDelta(root: number): number {
    const { duals, outermost } = this.state;
    const { labels, nearest } = this;
    let least = Infinity;
    for (const person of this.touched) {
      const label = labels[person];
      if (label === UNLABELLED) least = Math.min(least, this.slackOf(person));
      else if (label === OUTER) least = Math.min(least, duals[person]);
      else if (outermost[person].cycle.length > 0) least = Math.min(least, outermost[person].dual / 2);
    }
    // Between two outer people, both dual values fall. A key from inside the same blossom is replaced only once it
    // matters.
    for (const person of this.touched) {
      if (labels[person] !== OUTER || this.slackOf(person) > 2 * least) continue;
      // Each such pair is known at both ends, so the root's blossom, which is often huge, can be passed over.
      if (outermost[person] === outermost[root]) continue;
      if (outermost[nearest[person]] === outermost[person]) this.findNearest(person);
      least = Math.min(least, this.slackOf(person) / 2);
    }
    return least;
  }

  private slackOf(person: number): number {
    return this.keys[person] - this.totalDelta + this.state.duals[person];
  }

  private findNearest(person: number): void {
    const { graph, duals, outermost } = this.state;
    const { others, weights } = graph;
    const { labels } = this;
    let lowest = Infinity;
    for (let at = graph.rowStart[person], end = graph.rowStart[person + 1]; at < end; at++) {
      const other = others[at];
      if (labels[other] !== OUTER || outermost[other] === outermost[person] || duals[other] - weights[at] >= lowest)
        continue;
      lowest = duals[other] - weights[at];
      this.nearest[person] = other;
    }
    this.keys[person] = lowest + this.totalDelta;
  }

  /** The augmenting path: `last` takes a new partner or none, and every couple back to the root shifts along. */
  private augment(last: number, newPartner: number): void {
    const { state } = this;
    for (let [outer, partner] = [last, newPartner]; ; ) {
      const givenUp = state.partners[state.outermost[outer].base];
      state.rebase(state.outermost[outer], outer);
      state.partners[outer] = partner;
      if (givenUp === NOBODY) return;
      [outer, partner] = state.outermost[givenUp].entry as Link;
      state.rebase(state.outermost[partner], partner);
      state.partners[partner] = outer;
    }
  }

  /** A tight pair of outer people closes an odd cycle through the tree. It shrinks to a blossom, which is outer. */
  private shrinkCycle(one: number, other: number): void {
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
    const cycle = [fork, ...down, ...up];
    for (const part of cycle) if (this.labels[part.base] === INNER) this.addToTree(part, OUTER);
    this.state.shrink(cycle, links);
  }

  /**
   * An inner blossom whose dual value is 0 is expanded. The tree keeps the even way round its cycle, from entry to
   * base.
   */
  private expand(blossom: Blossom): void {
    const { cycle, links } = blossom;
    let entry = blossom.entry as Link;
    let at = this.state.placeIn(blossom, entry[1]);
    this.state.expand(blossom);
    for (const person of blossom.members) this.labels[person] = UNLABELLED;
    const step = at % 2 === 1 ? 1 : -1;
    for (; at % cycle.length !== 0; at += 2 * step) {
      this.addToTree(cycle[at], INNER, entry);
      this.addToTree(cycle[at + step], OUTER);
      entry = step === 1 ? links[at + 1] : turned(links[at - 2]);
    }
    this.addToTree(cycle[0], INNER, entry);
  }

  private pathToRoot(person: number): Blossom[] {
    const path: Blossom[] = [];
    for (let next = person; next !== NOBODY; next = this.linkInto(path[path.length - 1])[0]) {
      path.push(this.state.outermost[next]);
    }
    return path;
  }

  /** The pair by which the tree reaches a blossom. The root's starts at NOBODY. */
  private linkInto({ base, entry }: Blossom): Link {
    return this.labels[base] === INNER ? (entry as Link) : [this.state.partners[base], base];
  }

  private addToTree(blossom: Blossom, label: number, entry?: Link): void {
    blossom.entry = entry;
    for (const person of blossom.members) {
      this.labels[person] = label;
      this.touch(person);
      if (label === OUTER) this.waiting.push(person);
    }
  }

  private touch(person: number): void {
    if (this.isTouched[person]) return;
    this.isTouched[person] = 1;
    this.touched.push(person);
  }

  /** Blossoms whose dual value is 0 are expanded, so that they don't nest ever deeper. */
  private clear(): void {
    const { outermost } = this.state;
    for (const person of this.touched) {
      while (outermost[person].dual === 0 && outermost[person].cycle.length > 0) this.state.expand(outermost[person]);
      this.labels[person] = UNLABELLED;
      this.keys[person] = Infinity;
      this.isTouched[person] = 0;
    }
    [this.touched, this.waiting, this.tight] = [[], [], []];
    this.totalDelta = 0;
  }
}

function turned([from, to]: Link): Link {
  return [to, from];
}
