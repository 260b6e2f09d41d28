import { DAY } from '../../lambda/common/time.ts';
import { EXPIRING_PREFIXES, PREFIX, WORK_DAYS } from '../../lambda/jobs/layout.ts';
import { inParallel } from '../../lambda/jobs/parallel.ts';
import type { Ports } from '../../lambda/jobs/ports.ts';

/** Does what the bucket's lifecycle rules do on AWS. */
export async function deleteExpired({ store, site: { retentionDays = Infinity } }: Ports): Promise<void> {
  const rules = [
    { prefix: PREFIX.work, days: WORK_DAYS },
    ...EXPIRING_PREFIXES.map((prefix) => ({ prefix, days: retentionDays })),
  ];
  for (const { prefix, days } of rules) {
    const expired = (await store.list(prefix)).filter(({ time }) => Date.now() - time.getTime() >= days * DAY);
    await inParallel(expired, ({ key }) => store.delete(key));
  }
  await store.deleteOldVersions('');
}
