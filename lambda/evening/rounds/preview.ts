import { whatChanges } from '../../rounds/changes.ts';
import { applyChanges, type Changes } from '../changes.ts';
import type { Context, Plan } from '../plan.ts';
import type { Effect, Preview } from '../views/types.ts';
import { reviewOf } from './seating.ts';

/** What some changes would do to the rounds, as a repair and as a fresh plan. */
export function previewOf(plan: Plan, changes: Changes, context: Context): Preview {
  const effectOf = (afresh: boolean): Effect => {
    const next = applyChanges(plan, { ...changes, afresh }, context);
    const { moved, changed, rounds, dates } = whatChanges(plan.rounds, next.rounds);
    const namesOf = (guests: readonly number[]): string[] =>
      guests.filter((guest) => !next.guests[guest].absent).map((guest) => next.guests[guest].name);
    return { moved: namesOf(moved), changed: namesOf(changed), rounds, dates, warnings: reviewOf(next).warnings };
  };
  return { repair: effectOf(false), afresh: effectOf(true) };
}
