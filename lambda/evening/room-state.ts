import { detailsOf } from '../words/details.ts';
import type { Notice } from './cards/scorecard.ts';
import { eraseTime } from './clock/expiry.ts';
import { NEW_TIMER, type Timer } from './clock/timer.ts';
import { hashOf } from './keys.ts';
import type { Site } from './links.ts';
import { type Plan, placedGuests } from './plan.ts';
import { type SignUpState, signUpStateOf } from './sign-up/tickets.ts';

/** It brings a new round to the last phone within three seconds. */
const FASTEST_REFRESH = 2_000;
/** A small evening is paced as one of this size, so that several together stay within what one large one may ask. */
const LEAST_PACED_GUESTS = 60;

/** The contents of `board.json`, which names no guest. Every card is read with it, so one write reaches every guest. */
export interface RoomState {
  readonly version: 1;
  /** The plan's revision that it follows. */
  readonly revision: number;
  readonly notice: Notice;
  readonly timer: Timer;
  readonly doorHash?: string;
  /** The state of sign-up, under the name that it is stored by. */
  readonly counter?: SignUpState;
  /** The evening is being deleted, so no key opens anything. */
  readonly deleted?: true;
}

export const EMPTY_ROOM_STATE: RoomState = {
  version: 1,
  revision: 0,
  notice: { round: 0, rounds: 0, refresh: 30_000, rule: 1 },
  timer: NEW_TIMER,
};

export function roomStateOf(plan: Plan, site: Site): RoomState {
  const { revision, timer, doorSecret } = plan;
  const notice = noticeOf(plan, site);
  return { version: 1, revision, notice, timer, doorHash: hashOf(doorSecret), counter: signUpStateOf(plan) };
}

export function noticeOf(plan: Plan, { retentionDays, pollsPerSecond }: Site): Notice {
  const { round, rounds, closing, matches = 1, closeAt, kind, language, accent } = plan;
  const rule = closing?.options.matches?.trim().toLowerCase() ?? matches;
  const phones = Math.max(LEAST_PACED_GUESTS, placedGuests(plan).length);
  return {
    ...detailsOf(plan),
    round,
    rounds: rounds.length,
    refresh: Math.max(FASTEST_REFRESH, Math.round((1_000 * phones) / pollsPerSecond)),
    rule: rule === 'all' ? rule : Number(rule),
    eraseOn: eraseTime(plan, [], retentionDays)?.toISOString().slice(0, 10),
    closeAt,
    kind,
    language,
    accent,
  };
}
