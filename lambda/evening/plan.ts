import type { OptionText } from '../input/options.ts';
import type { Result } from '../matching/result.ts';
import type { Attendee, Pair, Round } from '../rounds/model.ts';
import type { Review } from '../rounds/review.ts';
import type { Details } from '../words/details.ts';
import type { Appearance } from './cards/scorecard.ts';
import type { Timer } from './clock/timer.ts';
import type { Barred, StandingRules } from './guests/standing-rules.ts';

/** `publishing` lasts until every card has stopped taking a choice of contact, and nobody is shown it. */
export type State = 'open' | 'closed' | 'publishing' | 'published';

export interface NewGuest extends Omit<Attendee, 'absent'> {
  readonly contact?: string;
}

/** What a guest has said on their card about sharing. */
export interface Wishes {
  /** What their matches get, in place of the organiser's address for them. */
  readonly contact?: string;
  /** The badges that they have taken an answer back about. */
  readonly takenBack?: readonly number[];
}

/** A guest's badge is their place in the list, from 1. One who is erased leaves an empty place. */
export interface Guest extends NewGuest {
  readonly secret: string;
  readonly absent?: boolean;
  readonly arrived?: boolean;
  /** They are on the waiting list, and so absent too. */
  readonly waiting?: true;
  /** The plan's revision when they began to wait, which orders the waiting list. */
  readonly waitingSince?: number;
  /** They have said that they aren't coming, and so are absent too. */
  readonly gaveUp?: true;
  /** The number of the last reply on their card that has been applied. */
  readonly repliesApplied?: number;
  /** A standing rule names them, so only the organiser can give them a place. */
  readonly barred?: true;
  readonly erased?: true;
  /** For one who signed up: their card's name in the bucket, and the name that they gave. */
  readonly card?: string;
  readonly signedUpAs?: string;
  /** When they signed up, if their link then went by mail. */
  readonly mailedAt?: number;
  /** How often their link has been asked for again, and when last. */
  readonly linkRequests?: { readonly count: number; readonly time: number };
  /** The evening's `updates` as they joined it. They are told only of later ones. */
  readonly updatesBefore?: number;
  /** For a walk-in: the id of the door's change that added them. Only the reply to that change shows their link. */
  readonly addedBy?: string;
  /** Copied from their card while the evening isn't open. */
  readonly wishes?: Wishes;
  /** The revision that last changed what their card shows. */
  readonly revision: number;
}

/** What an organiser chooses for the whole evening. */
export interface Settings extends Appearance, Details {
  readonly name: string;
  /** What closing uses, unless it is told otherwise. */
  readonly matches?: number | 'all';
  readonly firstNames?: boolean;
  readonly keepDays?: number;
  /** Cards take no answer after this time, and the evening closes itself. */
  readonly closeAt?: string;
  /** It then publishes too, and mails the results. */
  readonly publishAtClose?: boolean;
  /** Where guests' replies to its letters go. */
  readonly replyTo?: string;
  /** The ids of earlier evenings, whose pairs don't meet again. */
  readonly after?: readonly string[];
}

export interface SignUpGroup {
  readonly name: string;
  readonly places: number;
  /** The numbers of the tickets that have been entered. */
  readonly taken: readonly number[];
}

export interface SignUp {
  readonly secret: string;
  readonly open: boolean;
  readonly askAge: boolean;
  /** Without it, the form asks, as it did before there was a choice. */
  readonly askSeeks?: boolean;
  readonly byMail?: boolean;
  readonly barred?: Barred;
  readonly groups: readonly SignUpGroup[];
}

export interface Closing {
  readonly matching: string;
  readonly options: OptionText;
  readonly time: string;
  /** The deadline closed it, and has yet to finish. */
  readonly isOnTime?: true;
  /** It has been deleted since publishing, and is kept only for the report and the slips. */
  readonly isUnlisted?: true;
  /** Once solved. It has a badge in place of each name, and no contact. */
  readonly result?: Result;
}

/** Whom publishing gave one guest, the best match first. */
export interface Published {
  readonly matches: readonly number[];
  readonly friends: readonly number[];
}

/** The contents of `plan.json`: all of an evening but the answers. Guests are given by their index. */
export interface Plan extends Settings {
  readonly version: 2;
  readonly id: string;
  /** The id of the key that made it, or empty for the token. Evenings from before standing rules have none. */
  readonly owner?: string;
  /** Whether it was cancelled before the latest of those changes. */
  readonly wasCancelled?: boolean;
  /** How often its name or details have changed. */
  readonly updates?: number;
  /** Goes up with every change. */
  readonly revision: number;
  /** The revision that last changed anything but the round and the timer. */
  readonly contentRevision: number;
  /** The ids of the latest changes, so that one which comes again isn't made again. */
  readonly applied: readonly string[];
  /** Tells a repeat of the request that made it from another with the same key. */
  readonly madeBy?: string;
  readonly createdAt: string;
  readonly changedAt: string;
  readonly state: State;
  readonly guests: readonly Guest[];
  readonly apart: readonly Pair[];
  /** Without it, there are as many rounds as it takes for all to meet. */
  readonly mostRounds?: number;
  readonly tables?: number;
  /** The group that the organiser chose to keep seated. */
  readonly seated?: string;
  /** The pairs who are not to meet again, from the evenings in `after`. */
  readonly metBefore?: readonly Pair[];
  readonly rounds: readonly Round[];
  /** The review of the rounds, as they were last planned. */
  readonly review?: Review;
  /** The last round that has begun, or 0. */
  readonly round: number;
  readonly timer: Timer;
  /** Until the reminder has been queued. */
  readonly remindAt?: string;
  readonly doorSecret: string;
  readonly signUp?: SignUp;
  readonly closing?: Closing;
  readonly published?: readonly Published[];
  /** How many of the erased guests are gone from old versions too. */
  readonly scrubbed?: number;
}

/** What a change needs from outside, so that it can stay a pure function. */
export interface Context {
  readonly now: number;
  newSecret(): string;
  /** The last round that has an answer. It stands in for the round, until one has begun. */
  readonly lastAnswered: number;
  /** The evenings in `after` that are still there. */
  readonly earlier: readonly Plan[];
  /** The organiser's standing rules, for a change that they could bear on. */
  readonly rules?: StandingRules;
  /** For a change that depends on who has answered about whom. */
  readonly cards?: readonly { readonly answers: Readonly<Record<number, unknown>> }[];
  /** The change's id, if it comes from the door. */
  readonly addedBy?: string;
}

/** Through the join link. Only those guests have a card that isn't named by their badge. */
export function hasSignedUp({ card }: Guest): boolean {
  return card !== undefined;
}

/** Whether the organiser has published. Contacts go out a moment later, once the state itself is `published`. */
export function isPublished({ state }: Pick<Plan, 'state'>): boolean {
  return state === 'publishing' || state === 'published';
}

export function areApart({ apart }: Pick<Plan, 'apart'>, a: number, b: number): boolean {
  return apart.some(([first, second]) => (first === a && second === b) || (first === b && second === a));
}

/** The indices of the guests who aren't erased. */
export function listedGuests({ guests }: Pick<Plan, 'guests'>): number[] {
  return [...guests.keys()].filter((guest) => !guests[guest].erased);
}

/** The indices of the guests who have a place, whether or not they came. */
export function placedGuests(plan: Pick<Plan, 'guests'>): number[] {
  return listedGuests(plan).filter((guest) => !plan.guests[guest].waiting);
}

/** How many count against the limit on guests. */
export function countPlaces(plan: Pick<Plan, 'guests'>): number {
  return placedGuests(plan).filter((guest) => !plan.guests[guest].gaveUp).length;
}

/** Anyone with a join link can get a card, so with sign-up the rounds are kept from the cards until they begin. */
export function areDatesSecret({ signUp, round }: Plan): boolean {
  return signUp !== undefined && round === 0;
}
