// The equality subgraph, with the people whom complementary slackness requires to be matched.

import type { DatingEvent } from '../model.ts';
import { everyone } from './bits.ts';

/**
 * The pairs that may still be in a best matching, with the people whom it must not leave single. Here the first
 * group are the suitors and the second the reviewers.
 */
export interface Candidates {
  readonly suitors: number;
  readonly reviewers: number;
  /** The length of a row of `allowed`. */
  readonly words: number;
  /** A row for each suitor, with a bit for each reviewer. */
  readonly allowed: Int32Array;
  readonly suitorNeeded: Uint8Array;
  readonly reviewerNeeded: Uint8Array;
}

/** Every pair. Every suitor is needed, which asks for the most couples. */
export function allCandidates({ first, second }: DatingEvent): Candidates {
  const suitors = first.names.length;
  const reviewers = second.names.length;
  const row = everyone(reviewers);
  const allowed = new Int32Array(suitors * row.length);
  for (let suitor = 0; suitor < suitors; suitor++) allowed.set(row, suitor * row.length);
  const suitorNeeded = new Uint8Array(suitors).fill(1);
  return { suitors, reviewers, words: row.length, allowed, suitorNeeded, reviewerNeeded: new Uint8Array(reviewers) };
}
