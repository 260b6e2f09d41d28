import { InvalidError } from '../../common/errors.ts';
import { hasPassed } from '../../common/time.ts';
import type { Plan } from '../plan.ts';
import { close } from '../results/closing.ts';

const REMINDER_NOTICE = 2 * 3_600_000;

export interface DeadlineChanges {
  /** Null lifts it. */
  readonly closeAt?: string | null;
  readonly publishAtClose?: boolean;
}

/** The reminder is two hours before the deadline, or half way to one that is nearer than four. */
export function changeDeadline(before: Plan, { closeAt, publishAtClose }: DeadlineChanges, now: number): Plan {
  const plan = publishAtClose === undefined ? before : { ...before, publishAtClose };
  if (closeAt === undefined) return plan;
  if (closeAt === null) return { ...plan, closeAt: undefined, remindAt: undefined };
  const time = Date.parse(closeAt);
  if (time <= now) throw new InvalidError('In closeAt: That time has passed.');
  const remindAt = Math.max(time - REMINDER_NOTICE, (now + time) / 2);
  return { ...plan, closeAt: new Date(time).toISOString(), remindAt: new Date(remindAt).toISOString() };
}

/** When the evening next has something to do by itself. */
export function dueAt({ state, closeAt, remindAt = closeAt, closing, cancelled }: Plan): string | undefined {
  if (state === 'open') return cancelled ? undefined : remindAt;
  return closing?.isOnTime ? closing.time : undefined;
}

export function closeOnTime(plan: Plan, now: number): Plan {
  if (plan.state !== 'open' || plan.cancelled || !hasPassed(plan.closeAt, now)) return plan;
  const { closing, ...closed } = close(plan, {}, now);
  return { ...closed, remindAt: undefined, closing: closing && { ...closing, isOnTime: true } };
}

/** Marks the deadline as dealt with, so that no later tick acts on it. */
export function finishDeadline(plan: Plan): Plan {
  return plan.closing?.isOnTime ? { ...plan, closing: { ...plan.closing, isOnTime: undefined } } : plan;
}
