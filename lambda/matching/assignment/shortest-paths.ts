// The Hungarian method, as successive shortest paths by Dijkstra's algorithm.

import { NOBODY } from '../model.ts';
import { AugmentingPaths } from './augmenting-paths.ts';
import type { PrimalDual } from './primal-dual.ts';
import { reviewerOf, type Shortlists, weightOf } from './shortlists.ts';

const NEVER = 2 ** 30 - 1;
const REACHED = -1;

/**
 * Each round finds the shortest augmenting paths, by Dijkstra's search from all free suitors at once, and then moves
 * the dual values by their length. A suitor joins a tree when their partner is reached.
 */
export class ShortestPaths {
  private readonly state: PrimalDual;
  private readonly shortlists: Shortlists;
  /** For each reviewer, the distance at which a pair with them becomes tight. */
  private readonly tightAt: Int32Array;
  /**
   * For each suitor in a tree: the distances at which it joined and at which its shortlist runs out, and the tree's
   * root.
   */
  private readonly joinedAt: Int32Array;
  private readonly runsOutAt: Int32Array;
  private readonly rootOf: Int32Array;
  private inTrees: number[] = [];
  private scanned = 0;
  /**
   * For each root, the last step of its path: a suitor takes a single reviewer, or NOBODY. No two paths share anyone.
   */
  private readonly pathEnds = new Map<number, [suitor: number, reviewer: number]>();

  constructor(state: PrimalDual, shortlists: Shortlists) {
    const { suitors, reviewers } = state.candidates;
    this.state = state;
    this.shortlists = shortlists;
    this.tightAt = new Int32Array(reviewers);
    this.joinedAt = new Int32Array(suitors);
    this.runsOutAt = new Int32Array(suitors);
    this.rootOf = new Int32Array(suitors);
  }

  /** Gives up, and returns false, once it has scanned `mostScans` times as many pairs as there are. */
  solve(mostScans = Infinity): boolean {
    const { state, shortlists } = this;
    const paths = new AugmentingPaths(state);
    shortlists.open();
    for (let distance = 0; ; distance = this.round()) {
      if (this.scanned > mostScans * shortlists.pairs.length) return false;
      // A path of length 0 shows that ties abound, and then Kuhn's algorithm finds many more paths at once.
      if (distance > 0 && state.freeSuitors().length > 0) continue;
      shortlists.markTight();
      if (paths.augmentAll().length === 0) return true;
    }
  }

  private round(): number {
    const { state } = this;
    const distance = this.search();
    for (const suitor of this.inTrees) state.lowerProfit(suitor, distance - this.joinedAt[suitor]);
    for (const [suitor, reviewer] of this.pathEnds.values()) state.augment(suitor, reviewer);
    return distance;
  }

  private search(): number {
    const { tightAt, runsOutAt } = this;
    tightAt.fill(NEVER);
    runsOutAt.fill(NEVER);
    this.inTrees = [];
    this.pathEnds.clear();
    for (const root of this.state.freeSuitors()) this.join(root, root, 0);
    for (let distance = 0; ; distance = this.stepAfter(distance)) {
      for (let at = runsOutAt.indexOf(distance); at >= 0; at = runsOutAt.indexOf(distance, at + 1)) this.redraw(at);
      for (let at = tightAt.indexOf(distance); at >= 0; at = tightAt.indexOf(distance, at + 1)) this.reach(at);
      if (this.pathEnds.size > 0) return distance;
    }
  }

  /** The next distance at which a reviewer is reached or a shortlist runs out. With decimals it is seldom far. */
  private stepAfter(distance: number): number {
    const { tightAt, runsOutAt } = this;
    if (tightAt.includes(distance) || runsOutAt.includes(distance)) return distance;
    if (tightAt.includes(distance + 1)) return distance + 1;
    return Math.min(earliest(tightAt), earliest(runsOutAt));
  }

  private join(suitor: number, root: number, distance: number): void {
    this.joinedAt[suitor] = distance;
    this.rootOf[suitor] = root;
    this.inTrees.push(suitor);
    this.measureShortlist(suitor);
  }

  private measureShortlist(suitor: number): void {
    const { price, profit, predecessor } = this.state;
    const { pairs, rowStart, listEnd, bestUnlisted } = this.shortlists;
    const { tightAt } = this;
    const base = this.joinedAt[suitor] + profit[suitor];
    this.scanned += listEnd[suitor] - rowStart[suitor];
    this.runsOutAt[suitor] = base - bestUnlisted[suitor];
    for (let at = rowStart[suitor], end = listEnd[suitor]; at < end; at++) {
      const reviewer = reviewerOf(pairs[at]);
      const distance = base - weightOf(pairs[at]) + price[reviewer];
      if (distance >= tightAt[reviewer]) continue;
      tightAt[reviewer] = distance;
      predecessor[reviewer] = suitor;
    }
  }

  private redraw(suitor: number): void {
    const profit = this.shortlists.bestUnlisted[suitor];
    this.shortlists.draw(suitor, profit);
    this.measureShortlist(suitor);
    if (profit === this.state.singleWeight(suitor)) this.pathEnds.set(this.rootOf[suitor], [suitor, NOBODY]);
  }

  private reach(reviewer: number): void {
    const suitor = this.state.predecessor[reviewer];
    const holder = this.state.partnerOfReviewer[reviewer];
    if (holder === NOBODY) this.pathEnds.set(this.rootOf[suitor], [suitor, reviewer]);
    else this.join(holder, this.rootOf[suitor], this.tightAt[reviewer]);
    this.tightAt[reviewer] = REACHED;
  }
}

/** The mask turns REACHED into NEVER, without a branch. */
function earliest(distances: Int32Array): number {
  let least = NEVER;
  for (let at = 0; at < distances.length; at++) least = Math.min(least, distances[at] & NEVER);
  return least;
}
