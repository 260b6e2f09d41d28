import { eraseTime } from './expiry.ts';
import { hashOf } from './keys.ts';
import { type Plan, placedGuests } from './plan.ts';
import type { Notice } from './scorecard.ts';
import { type Counter, counterOf } from './tickets.ts';
import { NEW_TIMER, type Timer } from './timer.ts';

const FASTEST_REFRESH = 4_000;
/** For all of an evening's cards together, which leaves most of the throttle for other evenings. */
const LOOKS_A_SECOND = 15;

/** The contents of `board.json`, which names no guest. Every card is read with it, so one write tells the room. */
export interface Board {
  readonly version: 1;
  /** The plan's revision that it follows. */
  readonly revision: number;
  readonly notice: Notice;
  readonly timer: Timer;
  readonly doorHash?: string;
  readonly counter?: Counter;
  /** The evening is being deleted, so no key opens anything. */
  readonly deleted?: true;
}

export const EMPTY_BOARD: Board = {
  version: 1,
  revision: 0,
  notice: { round: 0, rounds: 0, refresh: 30_000, rule: 1 },
  timer: NEW_TIMER,
};

export function boardOf(plan: Plan, retentionDays?: number): Board {
  const { revision, timer, doorSecret } = plan;
  const notice = noticeOf(plan, retentionDays);
  return { version: 1, revision, notice, timer, doorHash: hashOf(doorSecret), counter: counterOf(plan) };
}

export function noticeOf(plan: Plan, retentionDays?: number): Notice {
  const { round, rounds, closing, matches = 1, closeAt, kind, language, accent } = plan;
  const rule = closing?.options.matches?.trim().toLowerCase() ?? matches;
  return {
    round,
    rounds: rounds.length,
    refresh: Math.max(FASTEST_REFRESH, Math.round((1_000 * placedGuests(plan).length) / LOOKS_A_SECOND)),
    rule: rule === 'all' ? rule : Number(rule),
    eraseOn: eraseTime(plan, [], retentionDays)?.toISOString().slice(0, 10),
    closeAt,
    kind,
    language,
    accent,
  };
}
