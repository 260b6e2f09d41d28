import type { OptionText } from '../../input/options.ts';
import type { Round } from '../../rounds/model.ts';

export type State = 'open' | 'closed' | 'published';

export interface NewGuest {
  readonly name: string;
  readonly contact?: string;
  readonly group?: string;
  readonly seeks?: readonly string[];
}

/** A guest's badge is their place in the list, from 1. Nobody is ever taken off it. */
export interface Guest extends NewGuest {
  readonly secret: string;
  readonly absent?: boolean;
}

/** The contents of `plan.json`: all of an evening but the answers. Guests are given by their index. */
export interface Plan {
  readonly version: 1;
  readonly id: string;
  /** Goes up with every change that the cards must follow. */
  readonly revision: number;
  /** Tells a request whose write seemed to fail that it didn't. */
  readonly changedBy: string;
  readonly name: string;
  readonly date?: string;
  readonly createdAt: string;
  readonly state: State;
  readonly guests: readonly Guest[];
  readonly apart: readonly (readonly [number, number])[];
  /** Without it, there are as many rounds as it takes for all to meet. */
  readonly mostRounds?: number;
  readonly rounds: readonly Round[];
  /** The matching that closing asked for, and whether it is stored yet. */
  readonly closing?: { readonly matching: string; readonly options: OptionText; readonly solved: boolean };
  /** Each guest's matches and friends, fixed by publishing. */
  readonly published?: readonly { readonly matches: readonly number[]; readonly friends: readonly number[] }[];
}
