import { useKept } from '../parts/hooks.ts';

/** Where the night has got to. Only this browser knows: the server needs no clock. */
export interface Clock {
  readonly round: number;
  readonly minutes: number;
  /** Set while the timer runs, and after it has run out. */
  readonly endsAt?: number;
  /** The milliseconds left, while it is paused. */
  readonly paused?: number;
}

export function useClock(id: string): [Clock, (clock: Clock) => void] {
  return useKept<Clock>(id, { round: 1, minutes: 5 });
}

export function timeLeft({ minutes, endsAt, paused }: Clock): number {
  return endsAt === undefined ? (paused ?? minutes * 60_000) : Math.max(0, endsAt - Date.now());
}

export function hasStarted({ endsAt, paused }: Clock): boolean {
  return endsAt !== undefined || paused !== undefined;
}
