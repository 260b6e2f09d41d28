// Maximum bipartite matching by augmenting paths (Kuhn's algorithm), on the tight pairs.

import { NOBODY } from '../model.ts';
import { clearBit, lowestBit, setBit } from './bits.ts';
import type { Market } from './market.ts';

/** Makes as many couples as the tight pairs allow: a seeker takes a reviewer, whose suitor takes another, and so on. */
export class Courtship {
  private readonly market: Market;
  private readonly singles: Int32Array;
  private readonly uncourted: Int32Array;
  /** The suitors who are tight with no single reviewer. Singles only get fewer, so none is asked twice. */
  private readonly hasNoSingle: Uint8Array;
  /** The seekers who can't be settled, with their rivals. A search under way adds to it, and may take that back. */
  private readonly stuck: number[] = [];

  constructor(market: Market) {
    this.market = market;
    this.hasNoSingle = new Uint8Array(market.candidates.suitors);
    this.singles = new Int32Array(market.candidates.words);
    this.uncourted = new Int32Array(market.candidates.words);
  }

  /** Settles every seeker who can be settled along tight pairs. Returns the suitors who must concede for the rest. */
  settle(): readonly number[] {
    const { partnerOfReviewer } = this.market;
    this.singles.fill(0);
    for (let reviewer = 0; reviewer < partnerOfReviewer.length; reviewer++) {
      if (partnerOfReviewer[reviewer] === NOBODY) setBit(this.singles, reviewer);
    }
    this.uncourted.fill(-1);
    this.hasNoSingle.fill(0);
    this.stuck.length = 0;
    for (const seeker of this.market.seekers()) this.court(seeker);
    return this.stuck;
  }

  /** Searches breadth first for a rival who has somewhere else to go. Whom a failed search courted, none can use. */
  private court(seeker: number): void {
    const { stuck, uncourted } = this;
    const { tight, partnerOfSuitor, partnerOfReviewer, courtedBy } = this.market;
    const { words } = this.market.candidates;
    if (this.takeSingle(seeker)) return;
    const start = stuck.push(seeker) - 1;
    for (let next = start; next < stuck.length; next++) {
      for (let word = 0, row = stuck[next] * words; word < words; word++) {
        for (let bits = tight[row + word] & uncourted[word]; bits !== 0; bits &= bits - 1) {
          const reviewer = lowestBit(word, bits);
          const rival = partnerOfReviewer[reviewer];
          courtedBy[reviewer] = stuck[next];
          if (this.takeSingle(rival)) {
            for (const freed of stuck.splice(start)) setBit(uncourted, partnerOfSuitor[freed]);
            return;
          }
          clearBit(uncourted, reviewer);
          stuck.push(rival);
        }
      }
    }
  }

  /** Ends a search, if the suitor is tight with a single reviewer or is resigned. */
  private takeSingle(suitor: number): boolean {
    const { market, singles } = this;
    const { tight } = market;
    if (this.hasNoSingle[suitor]) return false;
    for (let word = 0, row = suitor * singles.length; word < singles.length; word++) {
      if ((tight[row + word] & singles[word]) === 0) continue;
      const reviewer = lowestBit(word, tight[row + word] & singles[word]);
      clearBit(singles, reviewer);
      market.changePartners(suitor, reviewer);
      return true;
    }
    if (market.isResigned(suitor)) {
      market.changePartners(suitor, NOBODY);
      return true;
    }
    this.hasNoSingle[suitor] = 1;
    return false;
  }
}
