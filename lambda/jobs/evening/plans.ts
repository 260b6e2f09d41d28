import { randomBytes } from 'node:crypto';
import { unlessMissing } from '../../common/errors.ts';
import { commit } from '../../evening/commit.ts';
import { newSecret } from '../../evening/keys.ts';
import type { Context, Plan } from '../../evening/plan.ts';
import { type PlanVersion1, upgrade } from '../../evening/upgrade.ts';
import { OUTPUTS } from '../../output/formats.ts';
import { isErased } from '../erase.ts';
import { inputKeyOf } from '../ids.ts';
import { getJson, updateJson } from '../json.ts';
import { resultKey } from '../layout.ts';
import { isOrganiser } from '../organisers.ts';
import { inParallel } from '../parallel.ts';
import type { Store } from '../ports.ts';
import { checkNotDeleted } from './delete.ts';
import { planKey, readRules, unknownEvening } from './layout.ts';

/** If there is one of this id already, it gives that. */
export function createPlan(store: Store, plan: Plan): Promise<Plan> {
  return updateJson<Plan>(store, planKey(plan.id), (stored) => stored ?? plan);
}

export function readPlan(store: Store, id: string): Promise<Plan> {
  return changePlan(store, id, (plan) => plan);
}

/** Those that are still there. */
export async function readPlans(store: Store, ids: readonly string[]): Promise<Plan[]> {
  const plans = await inParallel(ids, (id) => readPlan(store, id).catch(unlessMissing));
  return plans.filter((plan) => plan !== undefined);
}

/** Loads, applies and saves. A change is made once for each id, even if the store's answer to the write is lost. */
export async function changePlan(
  store: Store,
  id: string,
  change: (plan: Plan) => Plan,
  changeId = randomBytes(12).toString('hex'),
): Promise<Plan> {
  await checkNotDeleted(store, id);
  return updateJson<Plan, Plan | PlanVersion1>(store, planKey(id), async (stored) => {
    if (!stored) throw unknownEvening();
    return commit(stored.version === 1 ? await upgraded(store, stored) : stored, changeId, Date.now(), change);
  });
}

export function plainContext(): Context {
  return { now: Date.now(), newSecret, lastAnswered: 0, earlier: [] };
}

/** For a change that brings a guest or a contact, whom earlier evenings and standing rules may know. */
export async function contextForGuests(store: Store, owner: string, after: readonly string[] = []): Promise<Context> {
  const [earlier, rules] = await Promise.all([readPlans(store, after), readRules(store, owner)]);
  return { ...plainContext(), earlier, rules };
}

/** An older evening doesn't say whose it is. If an organiser made it, its id begins with theirs. */
export async function ownerOfPlan(store: Store, { id, owner }: Plan): Promise<string> {
  const maker = id.slice(0, 12);
  return owner ?? ((await isOrganiser(store, maker)) ? maker : '');
}

async function upgraded(store: Store, old: PlanVersion1): Promise<Plan> {
  const changedAt = (await store.head(planKey(old.id)))?.time.toISOString() ?? old.createdAt;
  const input = old.closing?.solved && inputKeyOf(old.closing.matching);
  if (!input || (await isErased(store, input))) return upgrade(old, changedAt, newSecret());
  return upgrade(old, changedAt, newSecret(), await getJson(store, resultKey(input, OUTPUTS.json.file)));
}
