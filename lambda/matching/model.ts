import type { Reading } from './reading.ts';

/** Ratings are held in hundredths of a point, so that sums and comparisons are exact. */
export const POINT = 100;
export const TOP_RATING = 10 * POINT;
/** Did not meet, or did not rate. A rating of 0 is different: it means "no thanks". */
export const BLANK = -1;
/** Stands in for the index of a partner. */
export const NOBODY = -1;

/** Why a guest can be in no couple, whatever the others said. */
export type Absence = 'withheld consent' | 'gave no answers' | 'no possible partner';

/** One side of an event, in input order. */
export interface Group {
  readonly names: readonly string[];
  readonly contacts?: readonly (string | undefined)[];
  /** The charts and the friends already leave these guests out. */
  readonly absences?: readonly (Absence | undefined)[];
}

/**
 * One speed-dating event. Both charts have a row for each person in `first` and a column for each person in
 * `second`, so a pair's two ratings share an index.
 */
export interface DatingEvent {
  readonly name: string;
  readonly first: Group;
  readonly second: Group;
  readonly firstRatings: Int16Array;
  readonly secondRatings: Int16Array;
  /** Anyone may be paired with anyone. `first` and `second` are then the same people. */
  readonly pool?: true;
  /** The guests said yes or no. Anything but a yes is 0 in the charts. */
  readonly decided?: true;
  /** Where 1 is best and counts as the top rating: how much less each later number counts. */
  readonly rankStep?: number;
  readonly friends?: readonly Friends[];
}

/** Two people of whom one said friend, and the other friend or yes. */
export interface Friends {
  readonly first: string;
  readonly second: string;
  readonly firstContact?: string;
  readonly secondContact?: string;
}

/** A warning, or a reason for refusing a file. The message is complete: it names the place too. */
export interface Problem {
  readonly message: string;
  /** The line of a text file or the row of a spreadsheet, from 1. */
  readonly line?: number;
}

/** What `read` makes of a file. */
export interface Input {
  readonly events: readonly DatingEvent[];
  readonly warnings: readonly Problem[];
  /** A classic file has none. */
  readonly reading?: Reading;
}

/** A solver's answer. */
export interface Pairing {
  /** For each person in `first`, an index into `second`, or NOBODY. */
  readonly partners: readonly number[];
  /** Whether another pairing has as many couples, the same score and the same difference. */
  readonly tied: boolean;
}

/** The lower of two ratings. It doesn't branch, because which one is lower can't be predicted. */
export function scoreOf(given: number, received: number): number {
  const gap = given - received;
  return received + (gap & (gap >> 31));
}
