import type { TimerView } from '../../evening/clock/timer.ts';

/** The room's round and timer, as a device last heard of them. */
export interface Clock {
  readonly round: number;
  readonly rounds: number;
  readonly timer: TimerView;
  /** When the timer arrived, by this device's own clock, which needn't be right. */
  readonly heardAt: number;
}

/** Where the night has got to. The projector and the cards both go by this, so they agree. */
export interface Moment {
  readonly phase: 'before' | 'round' | 'between' | 'break' | 'over';
  /** The round whose tables guests need now, if there is one. */
  readonly seating?: number;
  /** The last round that is over, or 0. */
  readonly ended: number;
  /** In milliseconds. */
  readonly left: number;
}

export function momentOf({ round, rounds, timer, heardAt }: Clock, now: number): Moment {
  const elapsed = timer.state === 'running' ? Math.max(0, now - heardAt) : 0;
  const left = Math.max(0, timer.left - elapsed);
  const afterRound = { seating: round < rounds ? round + 1 : undefined, ended: round, left };
  if (timer.isBreak && left > 0) return { phase: 'break', ...afterRound };
  if (round === 0) return { phase: 'before', ...afterRound };
  if (left > 0) return { phase: 'round', seating: round, ended: round - 1, left };
  return { phase: round < rounds ? 'between' : 'over', ...afterRound };
}

/** "4:05". */
export function clockFace(milliseconds: number): string {
  const seconds = Math.ceil(milliseconds / 1_000);
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`;
}
