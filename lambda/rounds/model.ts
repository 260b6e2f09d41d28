export const MOST_GUESTS = 500;
export const MOST_ROUNDS = 50;

/** What planning needs to know about a guest. One who was erased is absent, and has no name. */
export interface Attendee {
  readonly name: string;
  readonly group?: string;
  /** Other groups that they belong to, for those who seek them. */
  readonly also?: readonly string[];
  readonly seeks?: readonly string[];
  readonly age?: number;
  /** The least and the most age of those whom they will meet. */
  readonly ages?: readonly [number, number];
  /** Keeps one table all night. */
  readonly stays?: boolean;
  readonly absent?: boolean;
}

/** Two guests, by their index. */
export type Pair = readonly [number, number];

/** All that a plan must respect. */
export interface Night {
  readonly guests: readonly Attendee[];
  readonly apart: readonly Pair[];
  readonly mostRounds?: number;
  /** The most tables. */
  readonly tables?: number;
  /** The group that the organiser chose to keep seated. */
  readonly seated?: string;
}

/** Where one of the two stays or is of the seated group, that one is `first`. Tables count from 1. */
export interface Meeting {
  readonly table: number;
  readonly first: number;
  readonly second: number;
}

export type Round = readonly Meeting[];

export function pairOf({ first, second }: Meeting): Pair {
  return [first, second];
}

export function pairsOf(rounds: readonly Round[]): Pair[][] {
  return rounds.map((round) => round.map(pairOf));
}

/** The same number for a pair, whichever way round. */
export function pairKey([a, b]: Pair): number {
  return a < b ? (a << 16) | b : (b << 16) | a;
}

export function presentAt({ guests }: Night): number[] {
  return [...guests.keys()].filter((guest) => !guests[guest].absent);
}

/** Each guest's meetings, in order. */
export function meetingsOfEach({ guests }: Night, rounds: readonly Round[]): Meeting[][] {
  const meetings = guests.map((): Meeting[] => []);
  for (const meeting of rounds.flat()) {
    meetings[meeting.first].push(meeting);
    meetings[meeting.second].push(meeting);
  }
  return meetings;
}
