// Maximum bipartite matching by augmenting paths (Kuhn's algorithm), on the tight pairs.

import { NOBODY } from '../model.ts';
import { clearBit, lowestBit, setBit } from './bits.ts';
import type { PrimalDual } from './primal-dual.ts';

/**
 * Makes as many couples as the tight pairs allow: a free suitor takes a reviewer, whose suitor takes another, and so
 * on.
 */
export class AugmentingPaths {
  private readonly state: PrimalDual;
  private readonly singles: Int32Array;
  private readonly unvisited: Int32Array;
  /** The suitors who are tight with no single reviewer. Singles only get fewer, so none is asked twice. */
  private readonly hasNoSingle: Uint8Array;
  /**
   * The free suitors with no augmenting path, and the suitors that their searches reached. A search under way adds to
   * it.
   */
  private readonly blocked: number[] = [];

  constructor(state: PrimalDual) {
    this.state = state;
    this.hasNoSingle = new Uint8Array(state.candidates.suitors);
    this.singles = new Int32Array(state.candidates.words);
    this.unvisited = new Int32Array(state.candidates.words);
  }

  /**
   * Augments from every free suitor who has a path of tight pairs. Returns the suitors whose profit must fall for the
   * rest.
   */
  augmentAll(): readonly number[] {
    const { partnerOfReviewer } = this.state;
    this.singles.fill(0);
    for (let reviewer = 0; reviewer < partnerOfReviewer.length; reviewer++) {
      if (partnerOfReviewer[reviewer] === NOBODY) setBit(this.singles, reviewer);
    }
    this.unvisited.fill(-1);
    this.hasNoSingle.fill(0);
    this.blocked.length = 0;
    for (const root of this.state.freeSuitors()) this.augmentFrom(root);
    return this.blocked;
  }

  /**
   * Searches breadth first for a matched suitor who can move. The reviewers that a failed search visited are of no use
   * to any other.
   */
  private augmentFrom(root: number): void {
    const { blocked, unvisited } = this;
    const { tight, partnerOfSuitor, partnerOfReviewer, predecessor } = this.state;
    const { words } = this.state.candidates;
    if (this.takeSingle(root)) return;
    const start = blocked.push(root) - 1;
    for (let next = start; next < blocked.length; next++) {
      for (let word = 0, row = blocked[next] * words; word < words; word++) {
        for (let bits = tight[row + word] & unvisited[word]; bits !== 0; bits &= bits - 1) {
          const reviewer = lowestBit(word, bits);
          const holder = partnerOfReviewer[reviewer];
          predecessor[reviewer] = blocked[next];
          if (this.takeSingle(holder)) {
            for (const freed of blocked.splice(start)) setBit(unvisited, partnerOfSuitor[freed]);
            return;
          }
          clearBit(unvisited, reviewer);
          blocked.push(holder);
        }
      }
    }
  }

  /** Ends a search, if the suitor is tight with a single reviewer or may stay single. */
  private takeSingle(suitor: number): boolean {
    const { state, singles } = this;
    const { tight } = state;
    if (this.hasNoSingle[suitor]) return false;
    for (let word = 0, row = suitor * singles.length; word < singles.length; word++) {
      if ((tight[row + word] & singles[word]) === 0) continue;
      const reviewer = lowestBit(word, tight[row + word] & singles[word]);
      clearBit(singles, reviewer);
      state.augment(suitor, reviewer);
      return true;
    }
    if (state.mayStaySingle(suitor)) {
      state.augment(suitor, NOBODY);
      return true;
    }
    this.hasNoSingle[suitor] = 1;
    return false;
  }
}
