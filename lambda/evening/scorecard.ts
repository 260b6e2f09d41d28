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

/** All that a guest is shown. */
export interface Scorecard {
  /** The guest's own name and badge. */
  readonly name: string;
  readonly badge: number;
  /** The evening's name. */
  readonly evening: string;
  readonly state: 'open' | 'closed' | 'published';
  readonly dates: readonly CardDate[];
  readonly matches?: readonly { readonly name: string; readonly contact?: string }[];
  readonly friends?: readonly { readonly name: string; readonly contact?: string }[];
}
