import { contactKeys } from '../../common/address.ts';
import { InvalidError, StateError, unlessMissing } from '../../common/errors.ts';
import { applyRules, pairsUnder } from '../../evening/guests/apply-rules.ts';
import {
  hashesOf,
  NO_RULES,
  type Rule,
  type RuleView,
  type StandingRules,
} from '../../evening/guests/standing-rules.ts';
import { hashOf, newSecret } from '../../evening/keys.ts';
import { isOwnedBy } from '../ids.ts';
import { updateJson } from '../json.ts';
import { inParallel } from '../parallel.ts';
import type { Ports, Store } from '../ports.ts';
import { eveningIds, readRules, rulesKey } from './layout.ts';
import { ownerOfPlan, readPlan } from './plans.ts';
import { reconcile } from './reconcile.ts';

const MOST_RULES = 1_000;

/** The same people give the same rule, so a request can be repeated. It resolves once the rule holds at every evening. */
export async function addRule(
  ports: Ports,
  owner: string,
  kind: Rule['kind'],
  contacts: readonly string[],
  note?: string,
): Promise<RuleView> {
  const [one, other = []] = contacts.map((contact) => contactKeys(contact));
  if (one.some((key) => other.includes(key))) throw new InvalidError('In apart: Both contacts are the same.');
  const ruleUnder = (secret: string): Rule => {
    const people = contacts.map((contact) => hashesOf(contact, secret)).sort();
    const id = (owner + hashOf(JSON.stringify(people))).slice(0, 24);
    return { id, kind, note, createdAt: new Date().toISOString(), people };
  };
  const stored = await updateJson<StandingRules>(
    ports.store,
    rulesKey(owner),
    (old = { ...NO_RULES, secret: newSecret() }) => {
      const rule = ruleUnder(old.secret);
      const others = old.rules.filter(({ id }) => id !== rule.id);
      if (others.length >= MOST_RULES) throw new StateError(`The limit is ${MOST_RULES} rules. Delete one first.`);
      return { ...old, rules: [...others, rule] };
    },
  );
  await applyToEvenings(ports, owner, stored);
  return viewOf(ruleUnder(stored.secret));
}

export async function listRules(store: Store, owner: string): Promise<RuleView[]> {
  return (await readRules(store, owner)).rules.map(viewOf);
}

/** A pair whom it kept apart stay so at the evenings that exist already. */
export async function deleteRule(ports: Ports, owner: string, id: string): Promise<void> {
  const stored = await updateJson<StandingRules | undefined>(ports.store, rulesKey(owner), (old) =>
    old?.rules.some((rule) => rule.id === id) ? { ...old, rules: old.rules.filter((rule) => rule.id !== id) } : old,
  );
  await ports.store.deleteOldVersions(rulesKey(owner));
  if (stored) await applyToEvenings(ports, owner, stored);
}

/** Reconciling an evening applies the rules, so this does that to each one that they would change. */
async function applyToEvenings(ports: Ports, owner: string, rules: StandingRules): Promise<void> {
  const { store } = ports;
  const applyTo = async (id: string): Promise<void> => {
    const plan = await readPlan(store, id);
    if ((await ownerOfPlan(store, plan)) !== owner) return;
    // One whose plan has the pair already is reconciled too, in case a fault left its cards behind.
    const isAffected = pairsUnder(rules, plan).length > 0 || applyRules(plan, { rules, lastAnswered: 0 }) !== plan;
    if (isAffected) await reconcile(ports, plan);
  };
  const ids = (await eveningIds(store)).filter((id) => isOwnedBy(owner, id));
  await inParallel(ids, (id) => applyTo(id).catch(unlessMissing));
}

function viewOf({ id, kind, note, createdAt }: Rule): RuleView {
  return { id, kind, note, createdAt };
}
