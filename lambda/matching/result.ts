import type { Friends, Problem } from './model.ts';
import type { Reading } from './reading.ts';

/** `firstRating` is the rating that `first` gave. `score` is the lower of the two. */
export interface Couple {
  readonly first: string;
  readonly second: string;
  readonly firstRating: number;
  readonly secondRating: number;
  readonly score: number;
  readonly firstContact?: string;
  readonly secondContact?: string;
  /** For a further match, the round that made it: 2, 3 and so on. */
  readonly choice?: number;
}

/** Someone who is left over. */
export interface Unmatched {
  readonly name: string;
  readonly reason: string;
  readonly contact?: string;
}

/** The best matching of one event. */
export interface Matching {
  readonly name: string;
  readonly score: number;
  readonly difference: number;
  /** Whether another matching was just as good, so that names decided. */
  readonly tied: boolean;
  readonly solver: 'permutation' | 'assignment' | 'blossom';
  readonly pairs: readonly Couple[];
  readonly unmatched: readonly Unmatched[];
  /** Anyone could be paired with anyone. */
  readonly pool?: true;
  /** Where guests said yes or no, how many pairs both said yes. The couples are among them. */
  readonly mutualYeses?: number;
  /** The matches beyond `pairs`, if more than one each was asked for. */
  readonly further?: readonly Couple[];
  readonly friends?: readonly Friends[];
}

/** The outcome for a whole file, exactly as the JSON output holds it. */
export interface Result {
  readonly version: 1;
  /** The options of these names, where they were given. */
  readonly name?: string;
  readonly date?: string;
  readonly least?: number;
  readonly events: readonly Matching[];
  readonly warnings: readonly Problem[];
  /** How a spreadsheet was read. A classic file has none. */
  readonly reading?: Reading;
}
