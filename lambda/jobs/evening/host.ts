import { randomUUID } from 'node:crypto';
import { KeyError, MissingError, StateError } from '../../common/errors.ts';
import { quote } from '../../common/wording.ts';
import type { Evening } from '../../evening/cards/card.ts';
import { type Card, lastAnswered } from '../../evening/cards/card.ts';
import { applyChanges, type Changes, type NewEvening, newPlan } from '../../evening/changes.ts';
import { hashOf } from '../../evening/keys.ts';
import type { Context, Plan } from '../../evening/plan.ts';
import { previewOf } from '../../evening/rounds/preview.ts';
import type { Preview } from '../../evening/views/types.ts';
import { isOwnedBy } from '../ids.ts';
import { getJson } from '../json.ts';
import { inParallel } from '../parallel.ts';
import type { Ports, Store } from '../ports.ts';
import { checkNotDeleted, isDeleted } from './delete.ts';
import { cardsFolder } from './layout.ts';
import { changePlan, contextFor, createPlan, readPlan } from './plans.ts';
import { reconcile, writeRoomState } from './reconcile.ts';

/** S3 stamps an object in whole seconds, and as its write begins. */
const STAMP_MARGIN_MILLISECONDS = 3_000;

/** Requests with the same key make one evening. */
export async function createEvening(
  ports: Ports,
  owner: string,
  evening: NewEvening,
  idempotencyKey: string = randomUUID(),
): Promise<Evening> {
  const { store } = ports;
  const id = idFrom(idempotencyKey, owner);
  const earlierIds = evening.after?.filter((own) => isOwnedBy(owner, own));
  const context = await contextFor(store, earlierIds);
  const unknown = evening.after?.find((own) => !context.earlier.some((plan) => plan.id === own));
  if (unknown !== undefined) throw new MissingError(`In after: There is no evening with the id ${quote(unknown)}.`);
  const plan = newPlan(id, evening, context);
  if (await isDeleted(store, id)) throw new StateError('The evening that this Idempotency-Key made has been deleted.');
  const madeBy = idFrom([idempotencyKey, evening]);
  const stored = await createPlan(store, { ...plan, madeBy });
  if (stored.madeBy !== madeBy) throw new StateError('This Idempotency-Key has already made a different evening.');
  return reconcile(ports, stored);
}

export async function readEvening(ports: Ports, id: string): Promise<Evening> {
  return reconcile(ports, await readPlan(ports.store, id));
}

/** Requests with the same key and the same changes act once. A key that is reused must not swallow a complaint. */
export async function changeEvening(
  ports: Ports,
  id: string,
  changes: Changes,
  idempotencyKey: string = randomUUID(),
): Promise<Evening> {
  const context = await contextOfChanges(ports, await readPlan(ports.store, id), changes);
  const changeId = idFrom([idempotencyKey, changes]);
  return reconcile(ports, await changePlan(ports.store, id, (plan) => applyChanges(plan, changes, context), changeId));
}

/** A walk-in whom the door adds has arrived. It gives the change's id too, by which that guest is known. */
export async function changeAtDoor(
  ports: Ports,
  id: string,
  asked: Changes,
  idempotencyKey: string = randomUUID(),
): Promise<{ plan: Plan; changeId: string }> {
  const changeId = idFrom(['door', idempotencyKey, asked]);
  const changes = { ...asked, arrived: [...(asked.arrived ?? []), ...(asked.add ?? []).map(({ name }) => name)] };
  const context = { ...(await contextOfChanges(ports, await readPlan(ports.store, id), changes)), addedBy: changeId };
  const changed = await changePlan(ports.store, id, (stored) => applyChanges(stored, changes, context), changeId);
  return { plan: (await reconcile(ports, changed)).plan, changeId };
}

export async function checkDoorKey(store: Store, id: string, secretHash: string): Promise<void> {
  const { doorSecret } = await readPlan(store, id);
  if (hashOf(doorSecret) !== secretHash) throw new KeyError('This door key has been replaced.');
}

export async function previewChanges(ports: Ports, id: string, changes: Changes): Promise<Preview> {
  const plan = await readPlan(ports.store, id);
  return previewOf(plan, changes, await contextOfChanges(ports, plan, changes));
}

/** The plan, with only the cards that have changed since a time. One listing says which they are. */
export async function pollEvening(ports: Ports, id: string, since?: number): Promise<{ plan: Plan; cards: Card[] }> {
  const { store } = ports;
  const plan = await readPlan(store, id);
  await writeRoomState(ports, plan);
  await checkNotDeleted(store, id);
  if (since === undefined) return { plan, cards: [] };
  const changed = (await store.list(cardsFolder(id))).filter(
    ({ time }) => time.getTime() >= since - STAMP_MARGIN_MILLISECONDS,
  );
  const cards = await inParallel(changed, ({ key }) => getJson<Card>(store, key));
  return { plan, cards: cards.filter((card) => card !== undefined) };
}

function idFrom(request: unknown, owner = ''): string {
  return (owner + hashOf(JSON.stringify(request))).slice(0, 24);
}

async function contextOfChanges(ports: Ports, plan: Plan, changes: Changes): Promise<Context> {
  const { round = plan.round, fromRound, add, edit } = changes;
  const isPastKnown = round > 0 || fromRound !== undefined;
  const lastRoundAnswered = isPastKnown ? 0 : lastAnswered((await reconcile(ports, plan)).cards);
  return contextFor(ports.store, add || edit ? plan.after : [], lastRoundAnswered);
}
