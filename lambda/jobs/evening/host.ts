import { randomBytes, randomUUID } from 'node:crypto';
import { StateError } from '../../common/errors.ts';
import { type Card, lastAnswered } from '../../evening/card.ts';
import { applyChanges, type Changes, type NewEvening, newPlan } from '../../evening/changes.ts';
import type { Evening } from '../../evening/evening.ts';
import { hashOf } from '../../evening/keys.ts';
import type { Context, Plan } from '../../evening/plan.ts';
import { getJson, list } from '../bucket.ts';
import { inParallel } from '../parallel.ts';
import { checkNotDeleted, isDeleted } from './delete.ts';
import { cardsFolder } from './places.ts';
import { changePlan, createPlan, readPlan } from './plans.ts';
import { postBoard, settle } from './settle.ts';

/** 144 bits. */
const SECRET_BYTES = 18;
/** S3 stamps an object in whole seconds, and as its write begins. */
const STAMP_MARGIN_MILLISECONDS = 3_000;

/** Requests with the same key make one evening. */
export async function createEvening(evening: NewEvening, idempotencyKey: string = randomUUID()): Promise<Evening> {
  const id = idFrom(idempotencyKey);
  const plan = newPlan(id, evening, contextWith(0));
  if (await isDeleted(id)) throw new StateError('The evening that this Idempotency-Key made has been deleted.');
  return settle(await createPlan(plan));
}

export async function readEvening(id: string): Promise<Evening> {
  return settle(await readPlan(id));
}

/** Requests with the same key make one change. */
export async function changeEvening(
  id: string,
  changes: Changes,
  idempotencyKey: string = randomUUID(),
): Promise<Evening> {
  const before = await readPlan(id);
  const isRoundKnown = (changes.round ?? before.round) > 0 || changes.fromRound !== undefined;
  const context = contextWith(isRoundKnown ? 0 : lastAnswered((await settle(before)).cards));
  return settle(await changePlan(id, (plan) => applyChanges(plan, changes, context), idFrom(idempotencyKey)));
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

function idFrom(idempotencyKey: string): string {
  return hashOf(idempotencyKey).slice(0, 24);
}

function contextWith(lastAnswered: number): Context {
  return { now: Date.now(), lastAnswered, newSecret: () => randomBytes(SECRET_BYTES).toString('base64url') };
}
