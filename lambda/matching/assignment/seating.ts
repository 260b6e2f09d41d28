// Reduction to a perfect matching, by adding dummy vertices.

import { NOBODY } from '../model.ts';
import type { TieOrder } from '../tie-rule.ts';
import { lowestBit, setBit, wordsFor } from './bits.ts';
import type { Candidates } from './candidates.ts';

/**
 * All the best matchings as one square table, with people numbered in the tie rule's order. Empty chairs follow the
 * people, one opposite each single, and only those who aren't needed may face one. So every way to seat the whole
 * table is a best matching.
 */
export interface Seating {
  readonly size: number;
  /** The length of a row of `allowed`. */
  readonly words: number;
  /** A row for each suitor, with a bit for each reviewer. */
  readonly allowed: Int32Array;
  readonly reviewerOfSuitor: Int32Array;
  readonly suitorOfReviewer: Int32Array;
}

/** Lays out the final candidates, seated as in `partners`, which is any one best matching. */
export function seatEveryone(candidates: Candidates, partners: Int32Array, order: TieOrder): Seating {
  const couples = partners.filter((partner) => partner !== NOBODY).length;
  const size = candidates.suitors + candidates.reviewers - couples;
  const words = wordsFor(size);
  const seating: Seating = {
    size,
    words,
    allowed: new Int32Array(size * words),
    reviewerOfSuitor: new Int32Array(size).fill(NOBODY),
    suitorOfReviewer: new Int32Array(size).fill(NOBODY),
  };
  addPeople(seating, candidates, partners, order);
  addEmptyChairs(seating, candidates, order);
  return seating;
}

export function seatTogether(seating: Seating, suitor: number, reviewer: number): void {
  seating.reviewerOfSuitor[suitor] = reviewer;
  seating.suitorOfReviewer[reviewer] = suitor;
}

function allow({ allowed, words }: Seating, suitor: number, reviewer: number): void {
  setBit(allowed, reviewer, suitor * words);
}

function addPeople(seating: Seating, candidates: Candidates, partners: Int32Array, order: TieOrder): void {
  const { allowed, words } = candidates;
  const { suitorsAreFirst } = order;
  const [first, second] = suitorsAreFirst ? [order.suitors, order.reviewers] : [order.reviewers, order.suitors];
  const placeInSecond = new Int32Array(second.length);
  for (let place = 0; place < second.length; place++) placeInSecond[second[place]] = place;

  for (let place = 0; place < first.length; place++) {
    const person = first[place];
    for (let word = 0; word < words; word++) {
      for (let bits = allowed[person * words + word]; bits !== 0; bits &= bits - 1) {
        const other = placeInSecond[lowestBit(word, bits)];
        if (suitorsAreFirst) allow(seating, place, other);
        else allow(seating, other, place);
      }
    }
    if (partners[person] === NOBODY) continue;
    if (suitorsAreFirst) seatTogether(seating, place, placeInSecond[partners[person]]);
    else seatTogether(seating, placeInSecond[partners[person]], place);
  }
}

function addEmptyChairs(seating: Seating, candidates: Candidates, order: TieOrder): void {
  const { size, words, allowed } = seating;
  const { suitors, reviewers, suitorsAreFirst } = order;
  const suitorNeeded = suitorsAreFirst ? candidates.suitorNeeded : candidates.reviewerNeeded;
  const reviewerNeeded = suitorsAreFirst ? candidates.reviewerNeeded : candidates.suitorNeeded;

  for (let suitor = 0, nextChair = reviewers.length; suitor < suitors.length; suitor++) {
    if (suitorNeeded[suitors[suitor]]) continue;
    for (let chair = reviewers.length; chair < size; chair++) allow(seating, suitor, chair);
    if (seating.reviewerOfSuitor[suitor] === NOBODY) seatTogether(seating, suitor, nextChair++);
  }
  const firstChair = suitors.length;
  if (firstChair === size) return;
  for (let reviewer = 0, nextChair = firstChair; reviewer < reviewers.length; reviewer++) {
    if (!reviewerNeeded[reviewers[reviewer]]) allow(seating, firstChair, reviewer);
    if (seating.suitorOfReviewer[reviewer] === NOBODY) seatTogether(seating, nextChair++, reviewer);
  }
  for (let chair = firstChair + 1; chair < size; chair++) {
    allowed.copyWithin(chair * words, firstChair * words, (firstChair + 1) * words);
  }
}
