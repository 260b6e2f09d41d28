import { setTimeout as sleep } from 'node:timers/promises';
import { unlessMissing } from '../../common/errors.ts';
import { DAY, hasPassed } from '../../common/time.ts';
import { eraseTime } from '../../evening/clock/expiry.ts';
import { askForLink, guestsAt } from '../../evening/sign-up/lost-links.ts';
import { finishErasures } from '../erase.ts';
import { inParallel } from '../parallel.ts';
import type { Ports } from '../ports.ts';
import { deleteEvening, finishDeleting, isDeleted } from './delete.ts';
import { eveningIds, folderOf } from './layout.ts';
import { changePlan, readPlan } from './plans.ts';
import { reconcile } from './reconcile.ts';
import { parseTask } from './tasks.ts';

/** Longer than the gap between two runs of a weekly schedule. */
const LATELY = 8 * DAY;
const EVENINGS_AT_ONCE = 2;

/** Does, with no time limit, whatever a guest has asked for or a request has left unfinished. */
export async function runEveningTask(ports: Ports, task: string): Promise<void> {
  const { id, wait, linkFor } = parseTask(task);
  await sleep(wait);
  if (await isDeleted(ports.store, id)) return finishDeleting(ports.store, id);
  await (linkFor ? mailLink(ports, id, linkFor) : reconcileFully(ports, id)).catch(unlessMissing);
}

async function reconcileFully(ports: Ports, id: string): Promise<void> {
  await reconcile(ports, await readPlan(ports.store, id), Infinity);
}

/** An address that no guest has costs two reads, so a flood of them does little. */
async function mailLink(ports: Ports, id: string, fingerprint: string): Promise<void> {
  const plan = await changePlan(ports.store, id, (stored) => askForLink(stored, fingerprint, Date.now()));
  if (guestsAt(plan, fingerprint).length > 0) await reconcile(ports, plan, Infinity);
}

/** Each day: erases the evenings that are due, and finishes whatever a fault left half changed or half erased. */
export async function cleanUp(ports: Ports): Promise<void> {
  // One evening's fault raises an alarm, and mustn't hold up the others or the run.
  const cleanUpOrReport = (id: string): Promise<void> =>
    cleanUpEvening(ports, id)
      .catch(unlessMissing)
      .catch((error) => ports.log.fault("An evening couldn't be tidied", error, { evening: id }));
  await inParallel(await eveningIds(ports.store), cleanUpOrReport, EVENINGS_AT_ONCE);
  await finishErasures(ports.store);
}

async function cleanUpEvening(ports: Ports, id: string): Promise<void> {
  const { store, site } = ports;
  if (await isDeleted(store, id)) return finishDeleting(store, id);
  const plan = await readPlan(store, id).catch(unlessMissing);
  // Cards with no plan are what S3 left of an evening, when it still aged each object by itself.
  if (!plan) return deleteEvening(store, id);
  const objects = await store.list(folderOf(id));
  const hasChangedLately = objects.some(({ time }) => Date.now() - time.getTime() < LATELY);
  if (!hasChangedLately && !hasPassed(eraseTime(plan, [], site.retentionDays), Date.now())) return;
  const { plan: latest, cards } = await reconcile(ports, plan, Infinity);
  if (hasPassed(eraseTime(latest, cards, site.retentionDays), Date.now())) await deleteEvening(store, id);
}
