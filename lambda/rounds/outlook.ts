import { MOST_ROUNDS, meetingsOfEach, type Night, pairKey, pairOf, presentAt, type Round } from './model.ts';
import { groupsOf, suiting } from './seeking.ts';

/** The rest of a night, with every rule reduced to numbers. */
export interface Outlook {
  /** For each guest, those whom they may yet meet. */
  readonly toMeet: readonly (readonly number[])[];
  /** For each guest, those whom they have met, and how many. */
  readonly met: readonly (readonly number[])[];
  readonly had: readonly number[];
  /** A number for each guest's group. */
  readonly groups: readonly number[];
  /** The most rounds still to come. */
  readonly rounds: number;
  /** The most dates in a round. */
  readonly tables: number;
}

export function outlookOf(night: Night, past: readonly Round[]): Outlook {
  const { guests, apart, mostRounds = MOST_ROUNDS, tables = Infinity } = night;
  const suit = suiting(guests);
  const barred = new Set([...apart, ...past.flat().map(pairOf)].map(pairKey));
  const present = presentAt(night);
  const toMeet = guests.map((): number[] => []);
  for (const a of present) {
    for (const b of present) {
      if (b >= a) break;
      if (!suit(a, b) || (guests[a].stays && guests[b].stays) || barred.has(pairKey([a, b]))) continue;
      toMeet[a].push(b);
      toMeet[b].push(a);
    }
  }
  const met = meetingsOfEach(night, past).map((own, guest) =>
    own.map(({ first, second }) => (first === guest ? second : first)),
  );
  const groups = groupsOf(guests);
  const names = [...new Set(groups)];
  return {
    toMeet,
    met,
    had: met.map(({ length }) => length),
    groups: groups.map((group) => names.indexOf(group)),
    rounds: Math.max(0, mostRounds - past.length),
    tables,
  };
}

export function countPairs({ toMeet }: Outlook): number {
  return sum(toMeet.map(({ length }) => length)) / 2;
}

export function sum(counts: Iterable<number>): number {
  let total = 0;
  for (const count of counts) total += count;
  return total;
}
