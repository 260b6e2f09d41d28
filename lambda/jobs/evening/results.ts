import type { Evening } from '../../evening/cards/card.ts';
import type { Plan } from '../../evening/plan.ts';
import { inputOf, optionsOf } from '../../evening/results/answers.ts';
import { close, keepResult, publish } from '../../evening/results/closing.ts';
import { type OptionText, parseOptions } from '../../input/options.ts';
import { solve } from '../../matching/solve.ts';
import type { Ports } from '../ports.ts';
import { changePlan } from './plans.ts';
import { reconcile } from './reconcile.ts';

/**
 * Stops the answers and solves them. Each card is closed by a conditional write, and the answers are taken from the
 * closed cards, so every answer that was acknowledged is among them. Each step can be repeated.
 */
export async function closeEvening(ports: Ports, id: string, options: OptionText): Promise<Evening> {
  return solveClosed(ports, await changePlan(ports.store, id, (plan) => close(plan, options, Date.now())));
}

export async function solveClosed(ports: Ports, closed: Plan): Promise<Evening> {
  const evening = await reconcile(ports, closed);
  if (closed.closing?.result) return evening;
  const result = solve(inputOf(evening), parseOptions(optionsOf(closed)));
  const solved = { ...evening.plan, closing: closed.closing };
  return reconcile(ports, await changePlan(ports.store, closed.id, (plan) => keepResult(plan, solved, result)));
}

export async function publishEvening(ports: Ports, id: string, reviewed?: string): Promise<Evening> {
  return reconcile(ports, await changePlan(ports.store, id, (plan) => publish(plan, reviewed)));
}
