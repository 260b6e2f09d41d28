import { randomBytes } from 'node:crypto';
import { commit } from '../../evening/commit.ts';
import type { Plan } from '../../evening/plan.ts';
import { type PlanVersion1, upgrade } from '../../evening/upgrade.ts';
import { OUTPUTS } from '../../output/formats.ts';
import { getJson, head } from '../bucket.ts';
import { isErased } from '../erase.ts';
import { inputKeyOf } from '../ids.ts';
import { resultKey } from '../keys.ts';
import { newSecret } from '../secrets.ts';
import { update } from '../update.ts';
import { checkNotDeleted } from './delete.ts';
import { planKey, unknownEvening } from './layout.ts';

/** If there is one of this id already, it gives that. */
export function createPlan(plan: Plan): Promise<Plan> {
  return update<Plan>(planKey(plan.id), (stored) => stored ?? plan);
}

export function readPlan(id: string): Promise<Plan> {
  return changePlan(id, (plan) => plan);
}

/** Loads, applies and saves. A change is made once for each id, even if S3's answer to the write is lost. */
export async function changePlan(id: string, change: (plan: Plan) => Plan, changeId = newChangeId()): Promise<Plan> {
  await checkNotDeleted(id);
  return update<Plan, Plan | PlanVersion1>(planKey(id), async (stored) => {
    if (!stored) throw unknownEvening();
    return commit(stored.version === 1 ? await upgraded(stored) : stored, changeId, Date.now(), change);
  });
}

async function upgraded(old: PlanVersion1): Promise<Plan> {
  const changedAt = (await head(planKey(old.id)))?.LastModified?.toISOString() ?? old.createdAt;
  const input = old.closing?.solved && inputKeyOf(old.closing.matching);
  if (!input || (await isErased(input))) return upgrade(old, changedAt, newSecret());
  return upgrade(old, changedAt, newSecret(), await getJson(resultKey(input, OUTPUTS.json.file)));
}

function newChangeId(): string {
  return randomBytes(12).toString('hex');
}
