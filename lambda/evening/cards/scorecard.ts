import type { Appearance } from '../../words/appearance.ts';
import type { Details } from '../../words/details.ts';
import type { TimerView } from '../clock/timer.ts';

export const DECISIONS = ['yes', 'friend', 'no'] as const;

export type Decision = (typeof DECISIONS)[number];

export type { Appearance };

export interface Answer {
  readonly rating?: number;
  readonly decision?: Decision;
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

/** What every card of an evening is told alike. */
export interface Notice extends Appearance, Details {
  /** The last round that has begun, or 0. */
  readonly round: number;
  /** How many rounds there are. */
  readonly rounds: number;
  /** How many milliseconds a card should leave between two polls, at the most. */
  readonly refresh: number;
  /** How many matches each guest can get. */
  readonly rule: number | 'all';
  /** When answers stop. */
  readonly closeAt?: string;
  /** The first day on which the evening may erase itself. */
  readonly eraseOn?: string;
}

/** All that a guest is shown. The matches and friends come once they are published. */
export interface Scorecard extends Notice, Partial<Introductions> {
  /** The guest's own name and badge. Just after signing up, the badge is 0. */
  readonly name: string;
  readonly badge: number;
  /** The evening's name. */
  readonly evening: string;
  readonly state: 'open' | 'closed' | 'published';
  readonly timer: TimerView;
  /** The organiser has marked this guest as not here. */
  readonly absent?: true;
  /** They are on the waiting list. */
  readonly waiting?: true;
  /** False once the guest has given up their place. */
  readonly coming?: false;
  readonly dates: readonly CardDate[];
  /** The answers about dates that have since been called off, so that they can be taken back. */
  readonly calledOff?: readonly (Answer & { readonly badge: number })[];
  /** What the guest chose to share, if they did. */
  readonly contact?: string;
}

/** All that someone with the join link is shown. */
export interface SignUpForm extends Appearance, Details, Pick<Notice, 'rule' | 'eraseOn'> {
  readonly evening: string;
  readonly isOpen: boolean;
  readonly askAge: boolean;
  /** Whether the form asks whom a guest wants to meet. */
  readonly askSeeks: boolean;
  /** Whether a lost link can be asked for. */
  readonly hasMail: boolean;
  /** Whether a guest's link comes by mail, and not in the reply. */
  readonly byMail: boolean;
  readonly groups: readonly { readonly name: string; readonly isFull: boolean }[];
}

export interface SignedUp {
  readonly link: string;
  readonly waiting: boolean;
}
