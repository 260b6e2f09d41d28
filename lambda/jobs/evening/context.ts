import { unlessMissing } from '../../common/errors.ts';
import type { Context, Plan } from '../../evening/plan.ts';
import { inParallel } from '../parallel.ts';
import { newSecret } from '../secrets.ts';
import { readPlan } from './plans.ts';

/** `after` is the evenings to look back at, which matters only to a change that brings a guest or a contact. */
export async function contextFor(after: Plan['after'] = [], lastAnswered = 0): Promise<Context> {
  const earlier = await inParallel(after, (id) => readPlan(id).catch(unlessMissing));
  return { now: Date.now(), newSecret, lastAnswered, earlier: earlier.filter((plan) => plan !== undefined) };
}
