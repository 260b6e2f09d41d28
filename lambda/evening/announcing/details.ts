import { InvalidError, StateError } from '../../common/errors.ts';
import { instantOf } from '../../common/time-zones.ts';
import type { Details } from '../../words/details.ts';
import { isPublished, type Plan } from '../plan.ts';

const TEXT_FIELDS = ['name', 'date', 'time', 'timeZone', 'venue', 'about'] as const;

/** Null takes one away. */
export type DetailChanges = { readonly [Field in (typeof TEXT_FIELDS)[number]]?: string | null } & {
  readonly cancelled?: boolean;
};

/** A request that changes any of these counts as one update, which each guest can be told of once. */
export function changeDetails(plan: Plan, changes: DetailChanges): Plan {
  const asked = [...TEXT_FIELDS, 'cancelled' as const].filter((field) => changes[field] !== undefined);
  const changed = asked.filter((field) => (changes[field] || undefined) !== (plan[field] || undefined));
  if (changed.length === 0) return plan;
  if (changes.cancelled && isPublished(plan))
    throw new StateError("The matches are published, so it can't be cancelled.");
  const values = Object.fromEntries(changed.map((field) => [field, changes[field] || undefined]));
  const next = { ...plan, ...values, wasCancelled: plan.cancelled, updates: (plan.updates ?? 0) + 1 };
  checkDetails(next);
  return next;
}

export function checkDetails({ date, time, timeZone }: Details): void {
  if (date && time && !instantOf(date, time, timeZone))
    throw new InvalidError(`In time: There is no ${time} on ${date} in ${timeZone}, since the clocks go forward then.`);
}

export function checkNotCancelled({ cancelled }: Details): void {
  if (cancelled) throw new StateError('The evening is cancelled.');
}

/** Whether the deadline comes before the evening. With no time it takes the start of the day, and with no zone UTC. */
export function isDeadlineEarly({ closeAt, date, time = '00:00', timeZone }: Plan): boolean {
  const start = date ? instantOf(date, time, timeZone) : undefined;
  return closeAt !== undefined && start !== undefined && new Date(closeAt) <= start;
}

export function deadlineWarning(plan: Plan): string | undefined {
  if (plan.state !== 'open' || !isDeadlineEarly(plan)) return undefined;
  return 'The deadline for answers comes before the evening begins, so nobody could answer. Move the deadline.';
}
