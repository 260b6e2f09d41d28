import { eraseTime } from './expiry.ts';
import { listedGuests, type Plan } from './plan.ts';
import type { Look, Scorecard } from './scorecard.ts';
import { NEW_TIMER, type Timer } from './timer.ts';

const FASTEST_REFRESH = 4_000;
/** For all of an evening's cards together, which leaves most of the throttle for other evenings. */
const LOOKS_A_SECOND = 15;

/** The contents of `board.json`: what the whole room may know. Every card is read with it, so one write tells all. */
export interface Board extends Look, Pick<Scorecard, 'round' | 'rounds' | 'refresh' | 'rule' | 'eraseOn'> {
  readonly version: 1;
  /** The plan's revision that it follows. */
  readonly revision: number;
  readonly timer: Timer;
  /** The evening is being deleted, so no card opens. */
  readonly deleted?: true;
}

export const EMPTY_BOARD: Board = {
  version: 1,
  revision: 0,
  round: 0,
  rounds: 0,
  refresh: 30_000,
  timer: NEW_TIMER,
  rule: 1,
};

export function boardOf(plan: Plan, retentionDays?: number): Board {
  const { revision, round, timer, closing, matches = 1, kind, language, accent } = plan;
  const rule = closing?.options.matches?.trim().toLowerCase() ?? matches;
  const eraseOn = eraseTime(plan, [], retentionDays)?.toISOString().slice(0, 10);
  const refresh = Math.max(FASTEST_REFRESH, Math.round((1_000 * listedGuests(plan).length) / LOOKS_A_SECOND));
  return {
    version: 1,
    revision,
    round,
    rounds: plan.rounds.length,
    timer,
    refresh,
    rule: rule === 'all' ? rule : Number(rule),
    eraseOn,
    kind,
    language,
    accent,
  };
}
