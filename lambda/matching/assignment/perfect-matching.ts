// Reduction to a perfect matching, by adding dummy vertices.

import { NOBODY } from '../model.ts';
import type { TieOrder } from '../tie-rule.ts';
import { lowestBit, setBit, wordsFor } from './bits.ts';
import type { Candidates } from './candidates.ts';

/**
 * All the best matchings as one square graph, with people numbered in the tie rule's order. Dummies follow the people,
 * one for each single, and only those who aren't needed may be matched with one. So every perfect matching of it is a
 * best matching.
 */
export interface PerfectMatching {
  readonly size: number;
  /** The length of a row of `allowed`. */
  readonly words: number;
  /** A row for each suitor, with a bit for each reviewer. */
  readonly allowed: Int32Array;
  readonly reviewerOfSuitor: Int32Array;
  readonly suitorOfReviewer: Int32Array;
}

/** Lays out the final candidates, matched as in `partners`, which is any one best matching. */
export function asPerfectMatching(candidates: Candidates, partners: Int32Array, order: TieOrder): PerfectMatching {
  const couples = partners.filter((partner) => partner !== NOBODY).length;
  const size = candidates.suitors + candidates.reviewers - couples;
  const words = wordsFor(size);
  const matching: PerfectMatching = {
    size,
    words,
    allowed: new Int32Array(size * words),
    reviewerOfSuitor: new Int32Array(size).fill(NOBODY),
    suitorOfReviewer: new Int32Array(size).fill(NOBODY),
  };
  addPeople(matching, candidates, partners, order);
  addDummies(matching, candidates, order);
  return matching;
}

export function match(matching: PerfectMatching, suitor: number, reviewer: number): void {
  matching.reviewerOfSuitor[suitor] = reviewer;
  matching.suitorOfReviewer[reviewer] = suitor;
}

function allow({ allowed, words }: PerfectMatching, suitor: number, reviewer: number): void {
  setBit(allowed, reviewer, suitor * words);
}

function addPeople(matching: PerfectMatching, candidates: Candidates, partners: Int32Array, order: TieOrder): void {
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
        if (suitorsAreFirst) allow(matching, place, other);
        else allow(matching, other, place);
      }
    }
    if (partners[person] === NOBODY) continue;
    if (suitorsAreFirst) match(matching, place, placeInSecond[partners[person]]);
    else match(matching, placeInSecond[partners[person]], place);
  }
}

function addDummies(matching: PerfectMatching, candidates: Candidates, order: TieOrder): void {
  const { size, words, allowed } = matching;
  const { suitors, reviewers, suitorsAreFirst } = order;
  const suitorNeeded = suitorsAreFirst ? candidates.suitorNeeded : candidates.reviewerNeeded;
  const reviewerNeeded = suitorsAreFirst ? candidates.reviewerNeeded : candidates.suitorNeeded;

  for (let suitor = 0, nextDummy = reviewers.length; suitor < suitors.length; suitor++) {
    if (suitorNeeded[suitors[suitor]]) continue;
    for (let dummy = reviewers.length; dummy < size; dummy++) allow(matching, suitor, dummy);
    if (matching.reviewerOfSuitor[suitor] === NOBODY) match(matching, suitor, nextDummy++);
  }
  const firstDummy = suitors.length;
  if (firstDummy === size) return;
  for (let reviewer = 0, nextDummy = firstDummy; reviewer < reviewers.length; reviewer++) {
    if (!reviewerNeeded[reviewers[reviewer]]) allow(matching, firstDummy, reviewer);
    if (matching.suitorOfReviewer[reviewer] === NOBODY) match(matching, nextDummy++, reviewer);
  }
  for (let dummy = firstDummy + 1; dummy < size; dummy++) {
    allowed.copyWithin(dummy * words, firstDummy * words, (firstDummy + 1) * words);
  }
}
