import { randomUUID } from 'node:crypto';
import { KeyError, MissingError, StateError } from '../../common/errors.ts';
import { quote } from '../../common/wording.ts';
import { type Card, lastAnswered } from '../../evening/card.ts';
import { applyChanges, type Changes, type NewEvening, newPlan } from '../../evening/changes.ts';
import type { Evening } from '../../evening/evening.ts';
import { hashOf } from '../../evening/keys.ts';
import type { Context, Plan } from '../../evening/plan.ts';
import { previewOf } from '../../evening/preview.ts';
import type { Preview } from '../../evening/view.ts';
import { getJson, list } from '../bucket.ts';
import { isOwnedBy } from '../ids.ts';
import { inParallel } from '../parallel.ts';
import { contextFor } from './context.ts';
import { checkNotDeleted, isDeleted } from './delete.ts';
import { cardsFolder } from './layout.ts';
import { changePlan, createPlan, readPlan } from './plans.ts';
import { postBoard, settle } from './settle.ts';

/** S3 stamps an object in whole seconds, and as its write begins. */
const STAMP_MARGIN_MILLISECONDS = 3_000;

/** Requests with the same key make one evening. */
export async function createEvening(
  owner: string,
  evening: NewEvening,
  idempotencyKey: string = randomUUID(),
): Promise<Evening> {
  const id = idFrom(idempotencyKey, owner);
  const context = await contextFor(evening.after?.filter((own) => isOwnedBy(owner, own)));
  const unknown = evening.after?.find((own) => !context.earlier.some((plan) => plan.id === own));
  if (unknown !== undefined) throw new MissingError(`In after: There is no evening with the id ${quote(unknown)}.`);
  const plan = newPlan(id, evening, context);
  if (await isDeleted(id)) throw new StateError('The evening that this Idempotency-Key made has been deleted.');
  const madeBy = idFrom([idempotencyKey, evening]);
  const stored = await createPlan({ ...plan, madeBy });
  if (stored.madeBy !== madeBy) throw new StateError('This Idempotency-Key has already made a different evening.');
  return settle(stored);
}

export async function readEvening(id: string): Promise<Evening> {
  return settle(await readPlan(id));
}

/** Requests with the same key and the same changes act once. A key that is reused must not swallow a complaint. */
export async function changeEvening(
  id: string,
  changes: Changes,
  idempotencyKey: string = randomUUID(),
): Promise<Evening> {
  const context = await contextOfChanges(await readPlan(id), changes);
  return settle(
    await changePlan(id, (plan) => applyChanges(plan, changes, context), idFrom([idempotencyKey, changes])),
  );
}

/** A walk-in whom the door adds has arrived. It gives the change's id too, by which that guest is known. */
export async function changeAtDoor(
  id: string,
  asked: Changes,
  idempotencyKey: string = randomUUID(),
): Promise<{ plan: Plan; changeId: string }> {
  const changeId = idFrom(['door', idempotencyKey, asked]);
  const changes = { ...asked, arrived: [...(asked.arrived ?? []), ...(asked.add ?? []).map(({ name }) => name)] };
  const context = { ...(await contextOfChanges(await readPlan(id), changes)), addedBy: changeId };
  const { plan } = await settle(await changePlan(id, (stored) => applyChanges(stored, changes, context), changeId));
  return { plan, changeId };
}

export async function checkDoor(id: string, secretHash: string): Promise<void> {
  if (hashOf((await readPlan(id)).doorSecret) !== secretHash) throw new KeyError('This door key has been replaced.');
}

export async function previewChanges(id: string, changes: Changes): Promise<Preview> {
  const plan = await readPlan(id);
  return previewOf(plan, changes, await contextOfChanges(plan, changes));
}

/** The plan, with only the cards that have changed since a time. One listing says which they are. */
export async function watchEvening(id: string, since?: number): Promise<{ plan: Plan; cards: Card[] }> {
  const plan = await readPlan(id);
  await postBoard(plan);
  await checkNotDeleted(id);
  if (since === undefined) return { plan, cards: [] };
  const changed = (await list(cardsFolder(id))).filter(
    ({ time }) => time.getTime() >= since - STAMP_MARGIN_MILLISECONDS,
  );
  const cards = await inParallel(changed, ({ key }) => getJson<Card>(key));
  return { plan, cards: cards.filter((card) => card !== undefined) };
}

function idFrom(request: unknown, owner = ''): string {
  return (owner + hashOf(JSON.stringify(request))).slice(0, 24);
}

async function contextOfChanges(plan: Plan, { round = plan.round, fromRound, add, edit }: Changes): Promise<Context> {
  const isPastKnown = round > 0 || fromRound !== undefined;
  return contextFor(add || edit ? plan.after : [], isPastKnown ? 0 : lastAnswered((await settle(plan)).cards));
}
