import { StateError, unlessMissing } from '../../common/errors.ts';
import { hasPassed } from '../../common/time.ts';
import { closeOnTime, handOver } from '../../evening/deadline.ts';
import type { Plan } from '../../evening/plan.ts';
import { RefusalError } from '../../matching/refusal.ts';
import { eveningMailing } from '../mail/evening.ts';
import { post } from '../mail/post.ts';
import { IS_MAIL_ON } from '../mail/queue.ts';
import { reportFault } from '../telemetry.ts';
import { publishEvening, solveClosing } from './close.ts';
import { readIndex } from './list.ts';
import { changePlan, readPlan } from './plans.ts';
import { settle } from './settle.ts';

/** Every minute. An evening stays due until its last step is stored, so the next minute repeats what a fault cut short. */
export async function keepDeadlines(): Promise<void> {
  const due = Object.entries(await readIndex()).filter(([, { dueAt }]) => hasPassed(dueAt, Date.now()));
  for (const [id] of due)
    await keepDeadline(id)
      .catch(unlessMissing)
      .catch((error) => reportFault("A deadline couldn't be kept", error, { evening: id }));
}

async function keepDeadline(id: string): Promise<void> {
  const plan = await changePlan(id, (stored) => closeOnTime(stored, Date.now()));
  if (plan.state === 'open' && hasPassed(plan.remindAt, Date.now())) await remind(plan);
  if (plan.closing?.isOnTime) {
    await finish(plan).catch(unlessForTheOrganiser);
    await changePlan(id, handOver);
  }
  await settle(await readPlan(id));
}

async function remind(plan: Plan): Promise<void> {
  if (IS_MAIL_ON) await post(eveningMailing(await settle(plan)), 'reminder');
  await changePlan(plan.id, (stored) =>
    stored.remindAt === plan.remindAt ? { ...stored, remindAt: undefined } : stored,
  );
}

async function finish(closed: Plan): Promise<void> {
  const { plan } = await solveClosing(closed);
  if (!plan.publishAtClose) return;
  const published = await publishEvening(plan.id, closed.closing?.matching);
  if (IS_MAIL_ON) await post(eveningMailing(published), 'results');
}

/** The answers can't be solved, or the organiser has stepped in. Trying again would change neither. */
function unlessForTheOrganiser(error: unknown): void {
  if (!(error instanceof RefusalError || error instanceof StateError)) throw error;
}
