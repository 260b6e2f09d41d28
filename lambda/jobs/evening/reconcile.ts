import type { Evening } from '../../evening/cards/card.ts';
import { type Card, lastAnswered, updateCard } from '../../evening/cards/card.ts';
import { cardViewsOf } from '../../evening/cards/card-views.ts';
import { applyGuestRequests } from '../../evening/cards/requests.ts';
import { enforceRules } from '../../evening/changes.ts';
import type { StandingRules } from '../../evening/guests/standing-rules.ts';
import { cardName } from '../../evening/keys.ts';
import { listedGuests, type Plan } from '../../evening/plan.ts';
import { type RoomState, roomStateOf } from '../../evening/room-state.ts';
import { addSignUps } from '../../evening/sign-up/sign-up.ts';
import type { Ticket } from '../../evening/sign-up/tickets.ts';
import { getText, updateJson } from '../json.ts';
import { eveningMailing } from '../mail/evening.ts';
import { queueAutomatic } from '../mail/queue.ts';
import { inParallel } from '../parallel.ts';
import type { Ports, Store } from '../ports.ts';
import { checkNotDeleted, deleteEvening, deleteOldVersions, requestDeadline } from './delete.ts';
import { cardKey, readRules, roomStateKey, ticketsFolder, unknownEvening } from './layout.ts';
import { changePlan, contextForGuests, ownerOfPlan, plainContext } from './plans.ts';
import { addToIndex } from './summaries.ts';
import { addTask } from './tasks.ts';

/**
 * Brings an evening's other objects into line with its plan, and applies what guests have asked for. It is safe to
 * race and to repeat, so whoever next opens an evening mends whatever a fault left half done.
 *
 * @param deadline When to leave the rest of an erasure to the background.
 */
export async function reconcile(ports: Ports, latest: Plan, deadline = requestDeadline()): Promise<Evening> {
  const { store, site, queue } = ports;
  try {
    const owner = await ownerOfPlan(store, latest);
    const plan = await collectSignUps(store, latest, owner);
    const evening = await syncCards(ports, plan, await readRules(store, owner));
    await finishErasingGuests(store, evening.plan, deadline);
    await addToIndex(store, [evening.plan]);
    if (queue) await queueAutomatic(ports, eveningMailing(evening, site));
    return evening;
  } finally {
    await checkNotDeleted(store, latest.id);
  }
}

export async function writeRoomState({ store, site }: Ports, plan: Plan): Promise<void> {
  const { deleted } = await updateJson<RoomState>(store, roomStateKey(plan.id), (room) =>
    room && (room.deleted || room.revision >= plan.revision) ? room : roomStateOf(plan, site),
  );
  if (!deleted) return;
  await deleteEvening(store, plan.id);
  throw unknownEvening();
}

/** Moves sign-ups into the plan. A ticket is then emptied, and stays so that its number can't be given again. */
async function collectSignUps(store: Store, before: Plan, owner: string): Promise<Plan> {
  if (!before.signUp) return before;
  const full = (await store.list(ticketsFolder(before.id))).filter(({ size }) => size > 0);
  if (full.length === 0) return before;
  const texts = await inParallel(full, ({ key }) => getText(store, key));
  const tickets = texts.flatMap((text): Ticket[] => (text ? [JSON.parse(text)] : []));
  const context = await contextForGuests(store, owner, before.after);
  const plan = await changePlan(store, before.id, (stored) => addSignUps(stored, tickets, context));
  await inParallel(full, ({ key }) => store.put(key, { body: '', type: 'application/json' }));
  return plan;
}

/** Rewrites stale cards, then applies the rules and what guests have asked for, until nothing changes. */
async function syncCards(ports: Ports, plan: Plan, rules: StandingRules): Promise<Evening> {
  const { store } = ports;
  await writeRoomState(ports, plan);
  const views = cardViewsOf(plan);
  const cards = await inParallel(plan.guests, (guest, index) =>
    updateJson<Card>(store, cardKey(plan.id, cardName(guest, index)), (card) =>
      updateCard(card, guest, index + 1, views[index]),
    ),
  );
  // The rules come first, so that publishing shows no contact that one of them withholds.
  const ruled = enforceRules(plan, { ...plainContext(), rules, lastAnswered: lastAnswered(cards) });
  const changed = ruled === plan ? applyGuestRequests(plan, cards) : ruled;
  if (changed === plan) return { plan, cards };
  // The cards were read against this revision, so a newer plan must read them again.
  const saved = await changePlan(store, plan.id, (stored) => (stored.revision === plan.revision ? changed : stored));
  return syncCards(ports, saved, rules);
}

/** Every card is up to date by now, so only old versions can still hold an erased guest. */
async function finishErasingGuests(store: Store, plan: Plan, deadline: number): Promise<void> {
  const erased = plan.guests.length - listedGuests(plan).length;
  if (erased <= (plan.scrubbed ?? 0)) return;
  if (await deleteOldVersions(store, plan.id, deadline))
    await changePlan(store, plan.id, (stored) => ({ ...stored, scrubbed: Math.max(erased, stored.scrubbed ?? 0) }));
  else await addTask(store, plan.id);
}
