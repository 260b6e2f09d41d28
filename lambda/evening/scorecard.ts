import type { TimerView } from './timer.ts';

export const DECISIONS = ['yes', 'friend', 'no'] as const;

export interface Answer {
  readonly rating?: number;
  readonly decision?: (typeof DECISIONS)[number];
}

export interface CardDate extends Answer {
  readonly round: number;
  readonly table: number;
  readonly badge: number;
  readonly name: string;
}

export interface Introduction {
  readonly badge: number;
  readonly name: string;
  readonly contact?: string;
}

export interface Introductions {
  /** The best first. */
  readonly matches: readonly Introduction[];
  readonly friends: readonly Introduction[];
}

/** All that a guest is shown. The matches and friends come once they are published. */
export interface Scorecard extends Partial<Introductions> {
  /** The guest's own name and badge. */
  readonly name: string;
  readonly badge: number;
  /** The evening's name. */
  readonly evening: string;
  readonly state: 'open' | 'closed' | 'published';
  /** The last round that has begun, or 0. */
  readonly round: number;
  readonly timer: TimerView;
  /** How many matches each guest can get. */
  readonly rule: number | 'all';
  /** The first day on which the evening may erase itself. */
  readonly eraseOn?: string;
  readonly dates: readonly CardDate[];
  /** The answers about dates that have since been called off, so that they can be taken back. */
  readonly calledOff?: readonly (Answer & { readonly badge: number })[];
  /** What the guest chose to share, if they did. */
  readonly contact?: string;
}
