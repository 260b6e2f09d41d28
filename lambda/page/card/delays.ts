// How often a card asks, in milliseconds. The benchmark goes by these too.

import type { Scorecard } from '../../evening/cards/scorecard.ts';

const [FIRST_RETRY, SLOWEST_RETRY] = [1_000, 15_000];
/** Once answers are closed there is one piece of news to wait for, and after it, seldom any. */
const FASTEST_POLLS = { open: 0, closed: 10_000, published: 60_000 };
/** Each poll comes up to this much early, so that phones which were woken together drift apart. */
const JITTER = 0.1;

/** From the start of one poll to the start of the next. `chance` is from 0 to 1. */
export function pollDelay({ state, refresh }: Pick<Scorecard, 'state' | 'refresh'>, chance: number): number {
  return Math.max(refresh, FASTEST_POLLS[state]) * (1 - JITTER * chance);
}

/** All phones answer as a round ends, so their retries are spread at random. */
export function retryDelay(failures: number, chance: number): number {
  return Math.min(SLOWEST_RETRY, FIRST_RETRY * 2 ** (failures - 1)) * (1 - chance / 2);
}
