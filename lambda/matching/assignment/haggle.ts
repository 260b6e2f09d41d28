// The Hungarian method, as successive shortest paths by Dijkstra's algorithm.

import { NOBODY } from '../model.ts';
import { Courtship } from './courtship.ts';
import type { Market } from './market.ts';
import { reviewerOf, type Shortlists, worthOf } from './shortlists.ts';

const NEVER = 2 ** 30 - 1;
const REACHED = -1;

/**
 * Clears any market. Each round finds the least concession that lets a seeker be settled, by Dijkstra's search from
 * all seekers at once. A suitor whose partner is reached must concede too from then on.
 */
export class Haggle {
  private readonly market: Market;
  private readonly shortlists: Shortlists;
  /** For each reviewer, the concession at which a pair with them becomes tight. */
  private readonly tightAt: Int32Array;
  /** For each conceding suitor: the concessions at which it joined and its shortlist runs out, and for which seeker. */
  private readonly joinedAt: Int32Array;
  private readonly runsOutAt: Int32Array;
  private readonly seekerOf: Int32Array;
  private conceding: number[] = [];
  private looked = 0;
  /** For each seeker, a move that settles it: a suitor takes a single reviewer, or NOBODY. No two share anyone. */
  private readonly endings = new Map<number, [suitor: number, reviewer: number]>();

  constructor(market: Market, shortlists: Shortlists) {
    const { suitors, reviewers } = market.candidates;
    this.market = market;
    this.shortlists = shortlists;
    this.tightAt = new Int32Array(reviewers);
    this.joinedAt = new Int32Array(suitors);
    this.runsOutAt = new Int32Array(suitors);
    this.seekerOf = new Int32Array(suitors);
  }

  /** Gives up, and returns false, once it has looked at `patience` times as many pairs as there are. */
  clear(patience = Infinity): boolean {
    const { market, shortlists } = this;
    const courtship = new Courtship(market);
    shortlists.open();
    for (let conceded = 0; ; conceded = this.round()) {
      if (this.looked > patience * shortlists.pairs.length) return false;
      // A round that concedes nothing shows that ties abound, and then a courtship settles many more at once.
      if (conceded > 0 && market.seekers().length > 0) continue;
      shortlists.markTight();
      if (courtship.settle().length === 0) return true;
    }
  }

  private round(): number {
    const { market } = this;
    const conceded = this.search();
    for (const suitor of this.conceding) market.concede(suitor, conceded - this.joinedAt[suitor]);
    for (const [suitor, reviewer] of this.endings.values()) market.changePartners(suitor, reviewer);
    return conceded;
  }

  private search(): number {
    const { tightAt, runsOutAt } = this;
    tightAt.fill(NEVER);
    runsOutAt.fill(NEVER);
    this.conceding = [];
    this.endings.clear();
    for (const seeker of this.market.seekers()) this.join(seeker, seeker, 0);
    for (let conceded = 0; ; conceded = this.stepAfter(conceded)) {
      for (let at = runsOutAt.indexOf(conceded); at >= 0; at = runsOutAt.indexOf(conceded, at + 1)) this.redraw(at);
      for (let at = tightAt.indexOf(conceded); at >= 0; at = tightAt.indexOf(conceded, at + 1)) this.reach(at);
      if (this.endings.size > 0) return conceded;
    }
  }

  /** The next concession at which a reviewer is reached or a shortlist runs out. With decimals it is seldom far. */
  private stepAfter(conceded: number): number {
    const { tightAt, runsOutAt } = this;
    if (tightAt.includes(conceded) || runsOutAt.includes(conceded)) return conceded;
    if (tightAt.includes(conceded + 1)) return conceded + 1;
    return Math.min(earliest(tightAt), earliest(runsOutAt));
  }

  private join(suitor: number, seeker: number, conceded: number): void {
    this.joinedAt[suitor] = conceded;
    this.seekerOf[suitor] = seeker;
    this.conceding.push(suitor);
    this.measureShortlist(suitor);
  }

  private measureShortlist(suitor: number): void {
    const { price, hope, courtedBy } = this.market;
    const { pairs, rowStart, listEnd, bestUnlisted } = this.shortlists;
    const { tightAt } = this;
    const base = this.joinedAt[suitor] + hope[suitor];
    this.looked += listEnd[suitor] - rowStart[suitor];
    this.runsOutAt[suitor] = base - bestUnlisted[suitor];
    for (let at = rowStart[suitor], end = listEnd[suitor]; at < end; at++) {
      const reviewer = reviewerOf(pairs[at]);
      const concession = base - worthOf(pairs[at]) + price[reviewer];
      if (concession >= tightAt[reviewer]) continue;
      tightAt[reviewer] = concession;
      courtedBy[reviewer] = suitor;
    }
  }

  private redraw(suitor: number): void {
    const hope = this.shortlists.bestUnlisted[suitor];
    this.shortlists.draw(suitor, hope);
    this.measureShortlist(suitor);
    if (hope === this.market.singleWorth(suitor)) this.endings.set(this.seekerOf[suitor], [suitor, NOBODY]);
  }

  private reach(reviewer: number): void {
    const suitor = this.market.courtedBy[reviewer];
    const rival = this.market.partnerOfReviewer[reviewer];
    if (rival === NOBODY) this.endings.set(this.seekerOf[suitor], [suitor, reviewer]);
    else this.join(rival, this.seekerOf[suitor], this.tightAt[reviewer]);
    this.tightAt[reviewer] = REACHED;
  }
}

/** The mask turns REACHED into NEVER, without a branch. */
function earliest(concessions: Int32Array): number {
  let least = NEVER;
  for (let at = 0; at < concessions.length; at++) least = Math.min(least, concessions[at] & NEVER);
  return least;
}
