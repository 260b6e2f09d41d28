import type { Attendee } from '../rounds/model.ts';
import type { Scorecard } from './scorecard.ts';

export interface GuestView extends Attendee {
  readonly contact?: string;
  readonly badge: number;
  readonly link: string;
  /** How many dates they have answered for. */
  readonly answered: number;
  /** The rounds for which they have yet to say yes, friend or no. */
  readonly unanswered: readonly number[];
}

/** An evening as its organiser is shown it. */
export interface EveningView {
  readonly version: 1;
  readonly id: string;
  readonly name: string;
  readonly date?: string;
  readonly state: Scorecard['state'];
  readonly guests: readonly GuestView[];
  readonly apart: readonly (readonly [string, string])[];
  readonly rounds: readonly (readonly { readonly table: number; readonly first: string; readonly second: string }[])[];
  readonly warnings: readonly string[];
  /** Once closed: the id of its matching, and the options that it was closed with. */
  readonly matching?: string;
  readonly options?: Readonly<Record<string, string | undefined>>;
}

export interface EveningSummary extends Pick<EveningView, 'id' | 'name' | 'date' | 'state'> {
  readonly createdAt: string;
  readonly guests: number;
}
