import { unlessMissing } from '../../common/errors.ts';
import { listFolders } from '../bucket.ts';
import { isOwnedBy } from '../ids.ts';
import { PREFIX } from '../keys.ts';
import { inParallel } from '../parallel.ts';
import { checkNotDeleted } from './delete.ts';
import { isEveningId } from './layout.ts';
import { type Entry, enlist, entryOf, readIndex } from './list.ts';
import { readPlan } from './plans.ts';

export async function eveningIds(): Promise<string[]> {
  return (await listFolders(PREFIX.evenings)).filter(isEveningId);
}

/** Newest first. The folders are the truth: one that the index lacks, as after an upgrade or a fault, is added to it. */
export async function allEvenings(owner: string): Promise<Entry[]> {
  const [everyId, index] = await Promise.all([eveningIds(), readIndex()]);
  const ids = everyId.filter((id) => isOwnedBy(owner, id));
  const unlisted = ids.filter((id) => !index[id]);
  const plans = (await inParallel(unlisted, (id) => readPlan(id).catch(unlessMissing))).filter(
    (plan) => plan !== undefined,
  );
  if (plans.length > 0) await enlist(...plans);
  await inParallel(plans, ({ id }) => checkNotDeleted(id).catch(unlessMissing));
  const entries = [...ids.flatMap((id) => index[id] ?? []), ...plans.map(entryOf)];
  return entries.sort((a, b) => b.summary.createdAt.localeCompare(a.summary.createdAt));
}
