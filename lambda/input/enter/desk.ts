import type { Scale } from '../../matching/reading.ts';
import type { Place } from '../findings.ts';
import type { Meaning, Remark } from '../interpret/plan.ts';
import type { Ledger } from '../ledger/ledger.ts';
import type { Directory } from './directory.ts';

/** What holds for every table of a file. */
export interface Desk {
  readonly ledger: Ledger;
  readonly directory: Directory;
  readonly guests: ReadonlySet<string>;
  readonly scale: Scale;
  /** The numbers that are less than a yes. */
  readonly meanings?: ReadonlyMap<number, Meaning>;
  /** Each number that is left is a yes, as is each place among a guest's choices. */
  readonly numbersDecide: boolean;
  /** Guests gave only vetoes, and whoever they didn't object to is a yes. */
  readonly othersAreAYes: boolean;
  /** The lines that aren't answers. */
  readonly notes: Remark[];
  /** Where a number was first rounded. */
  rounded?: Place;
}
