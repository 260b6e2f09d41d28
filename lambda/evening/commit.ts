import { isDeepStrictEqual } from 'node:util';
import { cardViewsOf } from './cards/card-views.ts';
import type { Plan } from './plan.ts';

/** Far more than can land between a change and its last retry. */
const REMEMBERED_CHANGES = 100;

/**
 * Makes a change once, however often it comes, and gives the plan to store. A guest's revision goes up only if their
 * card would differ, so that a change writes no more cards than it must.
 */
export function commit(stored: Plan, changeId: string, now: number, change: (plan: Plan) => Plan): Plan {
  if (stored.applied.includes(changeId)) return stored;
  const changed = change(stored);
  if (changed === stored) return stored;
  const revision = stored.revision + 1;
  const [oldViews, views] = [stored, changed].map(cardViewsOf);
  const isCardSame = (guest: number): boolean =>
    changed.guests[guest].secret === stored.guests[guest]?.secret && isDeepStrictEqual(views[guest], oldViews[guest]);
  const isContentSame = isDeepStrictEqual({ ...changed, round: stored.round, timer: stored.timer }, stored);
  return {
    ...changed,
    revision,
    contentRevision: isContentSame ? stored.contentRevision : revision,
    applied: [...stored.applied, changeId].slice(-REMEMBERED_CHANGES),
    changedAt: new Date(now).toISOString(),
    guests: changed.guests.map((guest, index) => (isCardSame(index) ? guest : { ...guest, revision })),
  };
}
