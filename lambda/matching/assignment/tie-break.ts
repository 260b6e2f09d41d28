// The lexicographically first perfect matching, by alternating cycles.

import { NOBODY, type Pairing } from '../model.ts';
import { partnersFrom, type TieOrder } from '../tie-rule.ts';
import { clearBit, lowestBit } from './bits.ts';
import { match, type PerfectMatching } from './perfect-matching.ts';

/**
 * Turns one best matching into the one that the tie rule picks. Each suitor in turn moves to the earliest reviewer
 * whose present suitor can be rematched, by a cycle of moves among those who have not had their turn.
 */
export class TieBreak {
  private readonly matching: PerfectMatching;
  /** A bit for each reviewer who has not been given for good. */
  private readonly open: Int32Array;
  /** The open reviewers that this turn's searches have not tried. A failed try would only fail again. */
  private readonly untried: Int32Array;
  /** For each displaced suitor, who took its reviewer. */
  private readonly displacedBy: Int32Array;
  private readonly queue: Int32Array;

  constructor(matching: PerfectMatching) {
    this.matching = matching;
    this.open = new Int32Array(matching.words).fill(-1);
    this.untried = new Int32Array(matching.words);
    this.displacedBy = new Int32Array(matching.size);
    this.queue = new Int32Array(matching.size);
  }

  firstMatching(order: TieOrder): Pairing {
    const { size, reviewerOfSuitor } = this.matching;
    const people = order.reviewers.length;
    let tied = false;
    for (let suitor = 0; suitor < order.suitors.length; suitor++) {
      const present = reviewerOfSuitor[suitor];
      this.untried.set(this.open);
      clearBit(this.untried, present);
      const last = this.findCycle(suitor, Math.min(present, people));
      if (last !== NOBODY) this.rotateCycle(suitor, last);
      // A later reviewer shows a tie as well, but a move from one dummy to another changes nothing.
      tied ||= last !== NOBODY || (present < people && this.findCycle(suitor, size) !== NOBODY);
      clearBit(this.open, reviewerOfSuitor[suitor]);
    }
    return { partners: partnersFrom(order, reviewerOfSuitor), tied };
  }

  /** Tries the suitor's reviewers before `limit`, earliest first. Returns the last suitor of the cycle, or NOBODY. */
  private findCycle(suitor: number, limit: number): number {
    const { allowed, words } = this.matching;
    const { untried } = this;
    for (let word = 0; word < words; word++) {
      while (allowed[suitor * words + word] & untried[word]) {
        const reviewer = lowestBit(word, allowed[suitor * words + word] & untried[word]);
        if (reviewer >= limit) return NOBODY;
        const last = this.searchFrom(suitor, reviewer);
        if (last !== NOBODY) return last;
      }
    }
    return NOBODY;
  }

  /** Searches breadth first for a displaced suitor who may take the reviewer that `suitor` gives up. */
  private searchFrom(suitor: number, wanted: number): number {
    const { allowed, words, reviewerOfSuitor } = this.matching;
    const { untried, queue } = this;
    const givenUp = reviewerOfSuitor[suitor];
    queue[0] = this.displace(suitor, wanted);
    if (this.mayTake(queue[0], givenUp)) return queue[0];
    for (let head = 0, tail = 1; head < tail; head++) {
      const mover = queue[head];
      for (let word = 0, row = mover * words; word < words; word++) {
        for (let bits = allowed[row + word] & untried[word]; bits !== 0; bits &= bits - 1) {
          const displaced = this.displace(mover, lowestBit(word, bits));
          if (this.mayTake(displaced, givenUp)) return displaced;
          queue[tail++] = displaced;
        }
      }
    }
    return NOBODY;
  }

  private displace(mover: number, reviewer: number): number {
    const displaced = this.matching.suitorOfReviewer[reviewer];
    clearBit(this.untried, reviewer);
    this.displacedBy[displaced] = mover;
    return displaced;
  }

  private mayTake(suitor: number, reviewer: number): boolean {
    return (this.matching.allowed[suitor * this.matching.words + (reviewer >> 5)] & (1 << reviewer)) !== 0;
  }

  private rotateCycle(suitor: number, last: number): void {
    const { reviewerOfSuitor } = this.matching;
    let free = reviewerOfSuitor[suitor];
    for (let mover = last; mover !== suitor; mover = this.displacedBy[mover]) {
      const givenUp = reviewerOfSuitor[mover];
      match(this.matching, mover, free);
      free = givenUp;
    }
    match(this.matching, suitor, free);
  }
}
