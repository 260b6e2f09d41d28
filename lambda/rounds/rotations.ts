// Round-robin schedules: the circle method for one pool, and a Latin rectangle for two groups.

import type { Pair } from './model.ts';

/** Everyone meets everyone. One guest stays put and the rest move round, with an empty place if they are odd. */
export function circle(guests: readonly number[]): Pair[][] {
  const moving = guests.length % 2 === 0 ? guests.length - 1 : guests.length;
  return Array.from({ length: moving }, (_, round) => {
    const pairs: Pair[] = moving < guests.length ? [[guests[moving], guests[round]]] : [];
    for (let step = 1; step < moving / 2; step++)
      pairs.push([guests[(round + step) % moving], guests[(round - step + moving) % moving]]);
    return pairs;
  });
}

/**
 * Everyone seated meets everyone moving, who must be at least as many. If there are more of them, each round starts
 * with those who sat out the last, so that the dates are shared evenly however early the evening ends.
 */
export function rotation(seated: readonly number[], moving: readonly number[]): Pair[][] {
  const used = new Set<number>();
  let shift = 0;
  return moving.map(() => {
    while (used.has(shift)) shift = (shift + 1) % moving.length;
    const start = shift;
    used.add(start);
    shift = (shift + seated.length) % moving.length;
    return seated.map((host, place): Pair => [host, moving[(start + place) % moving.length]]);
  });
}
