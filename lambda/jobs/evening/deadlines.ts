import { StateError, unlessMissing } from '../../common/errors.ts';
import { hasPassed } from '../../common/time.ts';
import { isDeadlineEarly } from '../../evening/announcing/details.ts';
import { lastAnswered } from '../../evening/cards/card.ts';
import { closeOnTime, finishDeadline } from '../../evening/clock/deadline.ts';
import type { Plan } from '../../evening/plan.ts';
import { RefusalError } from '../../matching/refusal.ts';
import { eveningMailing } from '../mail/evening.ts';
import { queueLetters } from '../mail/queue.ts';
import type { Ports } from '../ports.ts';
import { changePlan, readPlan } from './plans.ts';
import { reconcile } from './reconcile.ts';
import { publishEvening, solveClosed } from './results.ts';
import { readIndex } from './summaries.ts';

/** Runs at each tick. An evening stays due until its last step is stored, so the next tick repeats what a fault cut short. */
export async function keepDeadlines(ports: Ports): Promise<void> {
  const due = Object.entries(await readIndex(ports.store)).filter(([, { dueAt }]) => hasPassed(dueAt, Date.now()));
  for (const [id] of due)
    await keepDeadline(ports, id)
      .catch(unlessMissing)
      .catch((error) => ports.log.fault("A deadline couldn't be kept", error, { evening: id }));
}

async function keepDeadline(ports: Ports, id: string): Promise<void> {
  const plan = await changePlan(ports.store, id, (stored) => closeOnTime(stored, Date.now()));
  if (plan.state === 'open' && hasPassed(plan.remindAt, Date.now())) await remind(ports, plan);
  if (plan.closing?.isOnTime) {
    await solveAndPublish(ports, plan).catch(unlessForTheOrganiser);
    await changePlan(ports.store, id, finishDeadline);
  }
  await reconcile(ports, await readPlan(ports.store, id));
}

async function remind(ports: Ports, plan: Plan): Promise<void> {
  if (ports.queue) await queueLetters(ports, eveningMailing(await reconcile(ports, plan), ports.site), 'reminder');
  await changePlan(ports.store, plan.id, (stored) =>
    stored.remindAt === plan.remindAt ? { ...stored, remindAt: undefined } : stored,
  );
}

async function solveAndPublish(ports: Ports, closed: Plan): Promise<void> {
  const { plan, cards } = await solveClosed(ports, closed);
  // Publishing can't be undone, so an evening whose deadline was left before it is only closed.
  const isYetToCome = isDeadlineEarly(plan) && lastAnswered(cards) === 0;
  if (!plan.publishAtClose || isYetToCome) return;
  const published = await publishEvening(ports, plan.id, closed.closing?.matching);
  if (ports.queue) await queueLetters(ports, eveningMailing(published, ports.site), 'results');
}

/** The answers can't be solved, or the organiser has stepped in. Trying again would change neither. */
function unlessForTheOrganiser(error: unknown): void {
  if (!(error instanceof RefusalError || error instanceof StateError)) throw error;
}
