import { unlessMissing } from '../../common/errors.ts';
import { isOwnedBy } from '../ids.ts';
import { inParallel } from '../parallel.ts';
import type { Store } from '../ports.ts';
import { checkNotDeleted } from './delete.ts';
import { eveningIds } from './layout.ts';
import { readPlans } from './plans.ts';
import { addToIndex, entryOf, type IndexEntry, readIndex } from './summaries.ts';

/** Newest first. It lists the folders too: one that the index lacks, as after an upgrade or a fault, is added to it. */
export async function listEvenings(store: Store, owner: string): Promise<IndexEntry[]> {
  const [everyId, index] = await Promise.all([eveningIds(store), readIndex(store)]);
  const ids = everyId.filter((id) => isOwnedBy(owner, id));
  const unlisted = ids.filter((id) => !index[id]);
  const plans = await readPlans(store, unlisted);
  if (plans.length > 0) await addToIndex(store, plans);
  await inParallel(plans, ({ id }) => checkNotDeleted(store, id).catch(unlessMissing));
  const entries = [...ids.flatMap((id) => index[id] ?? []), ...plans.map(entryOf)];
  return entries.sort((a, b) => b.summary.createdAt.localeCompare(a.summary.createdAt));
}
