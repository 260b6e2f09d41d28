import { type Pair, pairKey, pairOf, type Round } from './model.ts';

/** What going from one plan to another would mean for the guests, who are given by index. */
export interface Changes {
  /** Those who must be told: a date that they still have is in another round, or at another table. */
  readonly moved: readonly number[];
  /** Those who have a date that they didn't, and those who no longer have one that they did. */
  readonly gaining: readonly number[];
  readonly losing: readonly number[];
  /** Those who are in any of these lists, so that their card or badge is out of date. */
  readonly changed: readonly number[];
  readonly rounds: { readonly before: number; readonly after: number };
  readonly dates: { readonly before: number; readonly after: number };
}

export function whatChanges(before: readonly Round[], after: readonly Round[]): Changes {
  const [was, now] = [placesOf(before), placesOf(after)];
  const moved = [...now].filter(([key, { place }]) => was.has(key) && was.get(key)?.place !== place);
  const gained = [...now].filter(([key]) => !was.has(key));
  const lost = [...was].filter(([key]) => !now.has(key));
  return {
    moved: guestsIn(moved),
    gaining: guestsIn(gained),
    losing: guestsIn(lost),
    changed: guestsIn([...moved, ...gained, ...lost]),
    rounds: { before: before.length, after: after.length },
    dates: { before: was.size, after: now.size },
  };
}

interface Placed {
  readonly pair: Pair;
  readonly place: string;
}

function placesOf(rounds: readonly Round[]): Map<number, Placed> {
  const dates = rounds.flatMap((round, at) =>
    round.map((date) => ({ pair: pairOf(date), place: `${at} ${date.table}` })),
  );
  return new Map(dates.map((date) => [pairKey(date.pair), date]));
}

function guestsIn(dates: readonly (readonly [number, Placed])[]): number[] {
  return [...new Set(dates.flatMap(([, { pair }]) => pair))].sort((a, b) => a - b);
}
