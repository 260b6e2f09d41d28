import { StateError } from '../../common/errors.ts';
import type { OptionText } from '../../input/options.ts';
import type { Result } from '../../matching/result.ts';
import { checkNotCancelled } from '../announcing/details.ts';
import { isPublished, type Plan } from '../plan.ts';
import { publishedFrom, withBadges, withoutGuests } from './by-badge.ts';

/** Stops the answers. Closing again with the same options changes nothing, so that it can be repeated. */
export function close(plan: Plan, asked: OptionText, now: number): Plan {
  if (isPublished(plan)) throw new StateError('The matches are published, so they can no longer change.');
  const options = { ...asked, matches: asked.matches ?? plan.matches?.toString() };
  if (plan.closing && isSame(plan.closing.options, options)) return plan;
  const matching = `e${plan.id}${(plan.revision + 1).toString(16).padStart(8, '0')}`;
  return { ...plan, state: 'closed', closing: { matching, options, time: new Date(now).toISOString() } };
}

/** Keeps what was solved from the plan `solved`, unless the evening has been reopened or closed again since. */
export function keepResult(plan: Plan, solved: Plan, result: Result): Plan {
  const { closing, guests } = plan;
  if (!closing || closing.matching !== solved.closing?.matching) throw overtaken();
  if (closing.result) return plan;
  const erasedSince = [...guests.keys()].filter((guest) => guests[guest].erased && !solved.guests[guest].erased);
  return {
    ...plan,
    closing: { ...closing, result: withoutGuests(withBadges(result, solved), erasedSince) },
  };
}

/** Fixes each guest's matches. `reviewed` is the matching that the organiser looked at. */
export function publish(plan: Plan, reviewed?: string): Plan {
  const { matching, result } = plan.closing ?? {};
  if (reviewed !== undefined && reviewed !== matching) throw overtaken();
  if (isPublished(plan)) return plan;
  checkNotCancelled(plan);
  if (!result) throw new StateError('There are no matches to publish yet. Close the evening, and look at them first.');
  return { ...plan, state: 'publishing', published: publishedFrom(result, plan) };
}

/** Lets contacts go out. It is called once every card has stopped taking a choice of contact, and the last are in the plan. */
export function finishPublishing(plan: Plan): Plan {
  return plan.state === 'publishing' ? { ...plan, state: 'published' } : plan;
}

/** A published one can't be made again, so it only leaves the list, and the evening keeps its report and slips. */
export function forgetMatching(plan: Plan, matching: string): Plan {
  if (plan.closing?.matching !== matching) return plan;
  return { ...plan, closing: isPublished(plan) ? { ...plan.closing, isUnlisted: true } : undefined };
}

function isSame(a: OptionText, b: OptionText): boolean {
  return (Object.keys({ ...a, ...b }) as (keyof OptionText)[]).every((name) => a[name] === b[name]);
}

function overtaken(): StateError {
  return new StateError('The evening has been reopened, or closed with other choices. Look at it again.');
}
