import { randomUUID } from 'node:crypto';
import { KeyError, MissingError, StateError } from '../../common/errors.ts';
import { quote } from '../../common/wording.ts';
import { MOST_EARLIER, settingsFrom } from '../../evening/announcing/again.ts';
import type { Evening } from '../../evening/cards/card.ts';
import { type Card, lastAnswered } from '../../evening/cards/card.ts';
import { applyChanges, type Changes, type NewEvening, newPlan } from '../../evening/changes.ts';
import { hashOf } from '../../evening/keys.ts';
import type { Context, Plan } from '../../evening/plan.ts';
import { previewOf } from '../../evening/rounds/preview.ts';
import type { Preview } from '../../evening/views/types.ts';
import { isOwnedBy } from '../ids.ts';
import { getJson } from '../json.ts';
import { checkMailIsOn } from '../mail/queue.ts';
import { inParallel } from '../parallel.ts';
import type { Ports, Store } from '../ports.ts';
import { checkNotDeleted, isDeleted } from './delete.ts';
import { cardsFolder } from './layout.ts';
import { changePlan, contextForGuests, createPlan, ownerOfPlan, plainContext, readPlan, readPlans } from './plans.ts';
import { reconcile, writeRoomState } from './reconcile.ts';

/** S3 stamps an object in whole seconds, and as its write begins. */
const STAMP_MARGIN_MILLISECONDS = 3_000;

/** A new evening that takes what it doesn't give from an earlier one, whose pairs don't meet again. */
export type Repeat = Partial<NewEvening> & Pick<NewEvening, 'guests'> & { readonly from: string };

/** Requests with the same key make one evening. */
export async function createEvening(
  ports: Ports,
  owner: string,
  asked: NewEvening | Repeat,
  idempotencyKey: string = randomUUID(),
): Promise<Evening> {
  const { store } = ports;
  const id = idFrom(idempotencyKey, owner);
  if (asked.signUp?.byMail) checkMailIsOn(ports);
  const evening = 'from' in asked ? await withEarlierSettings(store, owner, asked) : asked;
  const earlierIds = evening.after?.filter((own) => isOwnedBy(owner, own));
  const context = await contextForGuests(store, owner, earlierIds);
  const unknown = evening.after?.find((own) => !context.earlier.some((plan) => plan.id === own));
  if (unknown !== undefined) throw new MissingError(`In after: There is no evening with the id ${quote(unknown)}.`);
  const plan = newPlan(id, evening, context);
  if (await isDeleted(store, id)) throw new StateError('The evening that this Idempotency-Key made has been deleted.');
  const madeBy = idFrom([idempotencyKey, asked]);
  const stored = await createPlan(store, { ...plan, owner, madeBy });
  if (stored.madeBy !== madeBy) throw new StateError('This Idempotency-Key has already made a different evening.');
  return reconcile(ports, stored);
}

async function withEarlierSettings(store: Store, owner: string, { from, ...given }: Repeat): Promise<NewEvening> {
  const [earlier] = isOwnedBy(owner, from) ? await readPlans(store, [from]) : [];
  if (!earlier) throw new MissingError(`In from: There is no evening with the id ${quote(from)}.`);
  const stillThere = (await readPlans(store, earlier.after ?? [])).map(({ id }) => id);
  const after = [...new Set([from, ...(given.after ?? []), ...stillThere])].slice(0, MOST_EARLIER);
  const settings = settingsFrom(earlier, given.date, Date.now());
  const signUp = given.signUp ? { ...settings.signUp, ...given.signUp } : settings.signUp;
  return { ...settings, ...given, signUp, after };
}

export async function readEvening(ports: Ports, id: string): Promise<Evening> {
  return reconcile(ports, await readPlan(ports.store, id));
}

/** Requests with the same key and the same changes act once. A key that is reused for other changes is a new request, so that a pair to keep apart is never dropped. */
export async function changeEvening(
  ports: Ports,
  id: string,
  changes: Changes,
  idempotencyKey: string = randomUUID(),
): Promise<Evening> {
  if (changes.signUp?.byMail) checkMailIsOn(ports);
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
  const { store } = ports;
  const { round = plan.round, fromRound, add, edit, allow, merge } = changes;
  const isPastKnown = round > 0 || fromRound !== undefined;
  const { cards } = isPastKnown && !allow && !merge ? { cards: [] } : await reconcile(ports, plan);
  const context =
    add || edit || allow ? await contextForGuests(store, await ownerOfPlan(store, plan), plan.after) : plainContext();
  return { ...context, cards, lastAnswered: isPastKnown ? 0 : lastAnswered(cards) };
}
