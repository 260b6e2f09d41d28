import type { Result } from '../matching/result.ts';
import { NEW_TIMER } from './clock/timer.ts';
import type { Closing, Guest, Plan } from './plan.ts';
import { withBadges } from './results/by-badge.ts';

/** It had no round, and its result was stored as a file's is. */
export interface PlanVersion1
  extends Pick<
    Plan,
    'id' | 'revision' | 'name' | 'date' | 'createdAt' | 'state' | 'apart' | 'mostRounds' | 'rounds' | 'published'
  > {
  readonly version: 1;
  readonly changedBy: string;
  readonly guests: readonly Omit<Guest, 'revision'>[];
  readonly closing?: Pick<Closing, 'matching' | 'options'> & { readonly solved: boolean };
}

/** `result` is the stored result of its closing, if that is still there. Every card then follows the new plan. */
export function upgrade(
  { changedBy, closing, ...old }: PlanVersion1,
  changedAt: string,
  doorSecret: string,
  result?: Result,
): Plan {
  const revision = old.revision + 1;
  const guests = old.guests.map((guest) => ({ ...guest, revision }));
  return {
    ...old,
    version: 2,
    revision,
    contentRevision: revision,
    applied: [],
    changedAt,
    guests,
    round: 0,
    timer: NEW_TIMER,
    doorSecret,
    closing: closing && {
      matching: closing.matching,
      options: closing.options,
      time: changedAt,
      result: result && withBadges(result, { guests }),
    },
  };
}
