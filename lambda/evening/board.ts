import { eraseTime } from './expiry.ts';
import type { Plan } from './plan.ts';
import type { Scorecard } from './scorecard.ts';
import { NEW_TIMER, type Timer } from './timer.ts';

/** The contents of `board.json`: what the whole room may know. Every card is read with it, so one write tells all. */
export interface Board extends Pick<Scorecard, 'round' | 'rule' | 'eraseOn'> {
  readonly version: 1;
  /** The plan's revision that it follows. */
  readonly revision: number;
  readonly timer: Timer;
  /** The evening is being deleted, so no card opens. */
  readonly deleted?: true;
}

export const EMPTY_BOARD: Board = { version: 1, revision: 0, round: 0, timer: NEW_TIMER, rule: 1 };

export function boardOf(plan: Plan, retentionDays?: number): Board {
  const { revision, round, timer, closing, matches = 1 } = plan;
  const rule = closing?.options.matches?.trim().toLowerCase() ?? matches;
  const eraseOn = eraseTime(plan, [], retentionDays)?.toISOString().slice(0, 10);
  return { version: 1, revision, round, timer, rule: rule === 'all' ? rule : Number(rule), eraseOn };
}
