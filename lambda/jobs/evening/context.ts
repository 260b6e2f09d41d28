import { randomBytes } from 'node:crypto';
import { unlessMissing } from '../../common/errors.ts';
import type { Context, Plan } from '../../evening/plan.ts';
import { inParallel } from '../parallel.ts';
import { readPlan } from './plans.ts';

/** 144 bits. */
const SECRET_BYTES = 18;

export function newSecret(): string {
  return randomBytes(SECRET_BYTES).toString('base64url');
}

/** `after` is the evenings to look back at, which matters only to a change that brings a guest or a contact. */
export async function contextFor(after: Plan['after'] = [], lastAnswered = 0): Promise<Context> {
  const earlier = await inParallel(after, (id) => readPlan(id).catch(unlessMissing));
  return { now: Date.now(), newSecret, lastAnswered, earlier: earlier.filter((plan) => plan !== undefined) };
}
