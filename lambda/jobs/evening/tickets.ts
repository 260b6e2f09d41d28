import type { Plan } from '../../evening/plan.ts';
import { takeIn } from '../../evening/sign-up.ts';
import type { Ticket } from '../../evening/tickets.ts';
import { getText, list, put } from '../bucket.ts';
import { inParallel } from '../parallel.ts';
import { contextFor } from './context.ts';
import { ticketsFolder } from './layout.ts';
import { changePlan } from './plans.ts';

/** Moves sign-ups into the plan. A ticket is then emptied, and stays so that its number can't be drawn again. */
export async function takeInSignUps(before: Plan): Promise<Plan> {
  if (!before.signUp) return before;
  const full = (await list(ticketsFolder(before.id))).filter(({ size }) => size > 0);
  if (full.length === 0) return before;
  const texts = await inParallel(full, ({ key }) => getText(key));
  const tickets = texts.flatMap((text): Ticket[] => (text ? [JSON.parse(text)] : []));
  const context = await contextFor(before.after);
  const plan = await changePlan(before.id, (stored) => takeIn(stored, tickets, context));
  await inParallel(full, ({ key }) => put(key, '', 'application/json'));
  return plan;
}
