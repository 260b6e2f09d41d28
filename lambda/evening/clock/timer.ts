const MINUTE = 60_000;

/** The room's timer. With neither `endsAt` nor `left`, it is ready to start. */
export interface Timer {
  /** How long a round lasts. */
  readonly minutes: number;
  /** Set while it runs, and after it has run out. */
  readonly endsAt?: number;
  /** The milliseconds left, while it is paused. */
  readonly left?: number;
  readonly isBreak?: true;
}

/** It gives the time left, and no time of day, so that a device with a wrong clock still agrees with the room. */
export interface TimerView {
  readonly minutes: number;
  readonly state: 'ready' | 'running' | 'paused';
  /** In milliseconds. */
  readonly left: number;
  readonly isBreak?: true;
}

export interface TimerChanges {
  readonly timer?: 'start' | 'pause' | 'reset';
  readonly minutes?: number;
  /** Starts a break of this length, which ends at a reset or at the next round. */
  readonly breakMinutes?: number;
}

export const NEW_TIMER: Timer = { minutes: 5 };

/** A new length is for the next start, and leaves a running timer alone. */
export function changeTimer(
  old: Timer,
  { timer, minutes = old.minutes, breakMinutes }: TimerChanges,
  now: number,
): Timer {
  if (breakMinutes !== undefined) return { minutes, endsAt: now + breakMinutes * MINUTE, isBreak: true };
  if (timer === 'reset') return { minutes };
  const { left, state, isBreak } = timerView({ ...old, minutes }, now);
  if (timer === 'start' && state !== 'running') return { minutes, endsAt: now + left, isBreak };
  if (timer === 'pause' && state === 'running') return { minutes, left, isBreak };
  return { ...old, minutes };
}

export function timerView({ minutes, endsAt, left, isBreak }: Timer, now: number): TimerView {
  if (endsAt !== undefined) return { minutes, state: 'running', left: Math.max(0, endsAt - now), isBreak };
  return left === undefined
    ? { minutes, state: 'ready', left: minutes * MINUTE }
    : { minutes, state: 'paused', left, isBreak };
}
