import type { Changes } from '../../rounds/changes.ts';
import type { Attendee } from '../../rounds/model.ts';
import type { Review } from '../../rounds/review.ts';
import type { Scorecard } from '../cards/scorecard.ts';
import type { Settings } from '../plan.ts';

export interface GuestProgress {
  readonly badge: number;
  /** How many dates they have answered for. */
  readonly answered: number;
  /** The rounds for which they have yet to say yes, friend or no. */
  readonly unanswered: readonly number[];
}

export interface GuestView extends Attendee, GuestProgress {
  readonly contact?: string;
  /** What other guests call them, with `firstNames`. */
  readonly label?: string;
  readonly link: string;
  readonly arrived?: boolean;
  /** For one who signed up, an earlier guest with the same name or contact. */
  readonly repeatOf?: string;
  /** Set when the contact looks like an email address, and can't be mailed. */
  readonly contactProblem?: string;
  /** False once they have given up their place. */
  readonly coming?: false;
  /** A standing rule names them. */
  readonly barred?: true;
}

export interface SignUpView {
  /** By group. */
  readonly places: Readonly<Record<string, number>>;
  readonly open: boolean;
  readonly askAge: boolean;
  readonly askSeeks: boolean;
  readonly byMail: boolean;
}

/** What changes from minute to minute. */
export interface Progress extends Pick<Scorecard, 'round' | 'timer'> {
  /** It changes when anything else about the evening does. */
  readonly revision: number;
  /** What to send as `since`, to hear only of later answers. */
  readonly asOf: string;
  readonly guests: readonly GuestProgress[];
}

/** An evening as its organiser is shown it. */
export interface EveningView extends Settings, Progress, Review, Pick<Scorecard, 'state' | 'eraseOn'> {
  readonly version: 1;
  readonly id: string;
  readonly guests: readonly GuestView[];
  readonly apart: readonly (readonly [string, string])[];
  readonly rounds: readonly (readonly { readonly table: number; readonly first: string; readonly second: string }[])[];
  /** In order. */
  readonly waiting: readonly GuestView[];
  /** Those of sign-up, and then those that guests are in. */
  readonly groups: readonly string[];
  readonly doorKey: string;
  readonly doorLink: string;
  readonly signUp?: SignUpView;
  readonly joinLink?: string;
  /** The join link, with a code that lets a chat app show the evening's name and time. */
  readonly linkToPost?: string;
  readonly hasMail: boolean;
  /** Whether cards and the projector show tables. With sign-up they don't until round 1. */
  readonly showsTables: boolean;
  /** Set when the deadline comes before the evening. It is among the `warnings` too. */
  readonly deadlineWarning?: string;
  readonly mostRounds?: number;
  readonly tables?: number;
  readonly seated?: string;
  /** Once closed: the id of its matching, and the options that it was closed with. */
  readonly matching?: string;
  readonly options?: Readonly<Record<string, string | undefined>>;
}

export interface EveningSummary extends Pick<EveningView, 'id' | 'name' | 'date' | 'cancelled' | 'state'> {
  readonly createdAt: string;
  readonly guests: number;
}

export interface EveningList {
  /** Newest first. */
  readonly evenings: readonly EveningSummary[];
  readonly hasMail: boolean;
}

/** What one way of making a change would mean. */
export interface Effect extends Pick<Changes, 'rounds' | 'dates'> {
  /** The guests who have a date moved to another round or table. */
  readonly moved: readonly string[];
  /** Those, and the guests who gain or lose a date. */
  readonly changed: readonly string[];
  readonly warnings: readonly string[];
}

export interface Preview {
  readonly repair: Effect;
  readonly afresh: Effect;
}

/** Only a walk-in who has just been added has a link. */
export type DoorGuest = Pick<GuestView, 'name' | 'label' | 'badge' | 'group' | 'absent' | 'arrived'> & {
  readonly link?: string;
};

/** An evening as its door is shown it. */
export interface DoorView
  extends Pick<
      EveningView,
      | 'version'
      | 'id'
      | 'name'
      | 'date'
      | 'kind'
      | 'language'
      | 'accent'
      | 'state'
      | 'cancelled'
      | 'groups'
      | 'rounds'
      | 'showsTables'
    >,
    Omit<Progress, 'guests'> {
  readonly guests: readonly DoorGuest[];
  readonly waiting: readonly Pick<GuestView, 'name' | 'group'>[];
}

/** Someone with a key of their own. */
export interface Organiser {
  readonly id: string;
  readonly name: string;
  readonly createdAt: string;
}
