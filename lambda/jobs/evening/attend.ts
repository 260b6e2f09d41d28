import { setTimeout as sleep } from 'node:timers/promises';
import { unlessMissing } from '../../common/errors.ts';
import { hasPassed } from '../../common/time.ts';
import { eraseTime } from '../../evening/expiry.ts';
import { list } from '../bucket.ts';
import { inParallel } from '../parallel.ts';
import { reportFault } from '../telemetry.ts';
import { eveningIds } from './all.ts';
import { parseCall } from './calls.ts';
import { deleteEvening, finishDeleting, isDeleted } from './delete.ts';
import { folderOf } from './layout.ts';
import { readPlan } from './plans.ts';
import { settle } from './settle.ts';
import { SITE } from './site.ts';

/** Longer than the gap between two runs of a weekly schedule. */
const LATELY_MILLISECONDS = 8 * 86_400_000;
const EVENINGS_AT_ONCE = 2;

/** Does, with no time limit, whatever a guest has asked for or a request has left unfinished. */
export async function attendTo(call: string): Promise<void> {
  const { id, wait } = parseCall(call);
  await sleep(wait);
  if (await isDeleted(id)) return finishDeleting(id);
  await readPlan(id)
    .then((plan) => settle(plan, Infinity))
    .catch(unlessMissing);
}

/** With each batch run: erases the evenings that are due, and mends any that a fault left half changed. */
export async function tidyEvenings(): Promise<void> {
  // One evening's fault raises an alarm, and mustn't hold up the others or the run.
  const tidyOrReport = (id: string): Promise<void> =>
    tidy(id)
      .catch(unlessMissing)
      .catch((error) => reportFault("An evening couldn't be tidied", error, { evening: id }));
  await inParallel(await eveningIds(), tidyOrReport, EVENINGS_AT_ONCE);
}

async function tidy(id: string): Promise<void> {
  if (await isDeleted(id)) return finishDeleting(id);
  const plan = await readPlan(id).catch(unlessMissing);
  // Cards with no plan are what S3 left of an evening, when it still aged each object by itself.
  if (!plan) return deleteEvening(id);
  const objects = await list(folderOf(id));
  const hasChangedLately = objects.some(({ time }) => Date.now() - time.getTime() < LATELY_MILLISECONDS);
  if (!hasChangedLately && !hasPassed(eraseTime(plan, [], SITE.retentionDays), Date.now())) return;
  const { plan: latest, cards } = await settle(plan, Infinity);
  if (hasPassed(eraseTime(latest, cards, SITE.retentionDays), Date.now())) await deleteEvening(id);
}
