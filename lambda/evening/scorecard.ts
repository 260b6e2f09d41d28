import type { TimerView } from './timer.ts';

export const DECISIONS = ['yes', 'friend', 'no'] as const;

export const LANGUAGES = ['en', 'de', 'es', 'fr'] as const;

/** How an evening looks and reads. */
export interface Look {
  /** The default is `dating`. */
  readonly kind?: 'dating' | 'friends';
  /** For slips and letters, and for a phone whose own language we lack. The default is `en`. */
  readonly language?: (typeof LANGUAGES)[number];
  /** A colour, as `#rrggbb`. */
  readonly accent?: string;
}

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
export interface Scorecard extends Look, Partial<Introductions> {
  /** The guest's own name and badge. */
  readonly name: string;
  readonly badge: number;
  /** The evening's name. */
  readonly evening: string;
  readonly state: 'open' | 'closed' | 'published';
  /** The last round that has begun, or 0. */
  readonly round: number;
  readonly timer: TimerView;
  /** How many rounds there are. */
  readonly rounds: number;
  /** How many milliseconds a card should leave between two looks for news, at the most. */
  readonly refresh: number;
  /** The organiser has marked this guest as not here. */
  readonly absent?: true;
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
