import { randomUUID } from 'node:crypto';
import pLimit from 'p-limit';
import { MissingError } from '../../common/errors.ts';
import type { CardDate } from '../../evening/scorecard.ts';
import { getText, listFolders } from '../bucket.ts';
import { erase, isErased, sweep } from '../erase.ts';
import { PREFIX } from '../keys.ts';
import { update } from '../update.ts';
import { type Card, cardKey, hashOf } from './card.ts';
import type { Plan } from './model.ts';

const CALLS_AT_ONCE = 25;

/** An evening as it stands: its plan, and a card for each guest that has caught up with it. */
export interface Evening {
  readonly plan: Plan;
  readonly cards: readonly Card[];
}

/** What the keys of all an evening's matchings start with. */
export function matchingsPrefix(id: string): string {
  return `${PREFIX.requests}e${id}`;
}

export async function createPlan(plan: Plan): Promise<Plan> {
  return update<Plan>(planKey(plan.id), (stored) => stored ?? plan);
}

export function readPlan(id: string): Promise<Plan> {
  return changePlan(id, (plan) => plan);
}

/** Applies a change once, even if S3's answer to the write is lost and it is tried again. */
export async function changePlan(id: string, change: (plan: Plan) => Plan): Promise<Plan> {
  await checkNotErased(id);
  const changedBy = randomUUID();
  return update<Plan>(planKey(id), (plan) => {
    if (!plan) throw unknownEvening();
    const changed = plan.changedBy === changedBy ? plan : change(plan);
    return changed === plan ? plan : { ...changed, changedBy };
  });
}

/**
 * Brings every card up to the plan's revision, keeping its answers. A card never goes back, so this is safe to race
 * and to repeat, and every read of an evening mends whatever a fault left half done.
 */
export async function withCards(plan: Plan): Promise<Evening> {
  const dates = datesOfEach(plan);
  // Every write is waited for, since one left in flight could land when the function next wakes.
  const limit = pLimit(CALLS_AT_ONCE);
  const outcomes = await Promise.allSettled(
    plan.guests.map((_, guest) =>
      limit(() =>
        update<Card>(cardKey(plan.id, guest + 1), (card) =>
          card && card.revision >= plan.revision ? card : cardFor(plan, guest, dates[guest], card),
        ),
      ),
    ),
  );
  await checkNotErased(plan.id);
  const cards = outcomes.map((outcome) => {
    if (outcome.status === 'rejected') throw outcome.reason;
    return outcome.value;
  });
  return { plan, cards };
}

export async function allPlans(): Promise<Plan[]> {
  const ids = (await listFolders(PREFIX.evenings)).filter(isId);
  const texts = await pLimit(CALLS_AT_ONCE).map(ids, async (id) =>
    (await isErased(folderOf(id))) ? undefined : getText(planKey(id)),
  );
  return texts.flatMap((text) => (text === undefined ? [] : [JSON.parse(text)]));
}

export function eraseEvening(id: string): Promise<void> {
  return erase(folderOf(id), matchingsPrefix(id));
}

/** A request that raced with erasing may have written something back, so it erases again. */
export async function checkNotErased(id: string): Promise<void> {
  if (!(await isErased(folderOf(id)))) return;
  for (const prefix of [folderOf(id), matchingsPrefix(id)]) await sweep(prefix);
  throw unknownEvening();
}

function cardFor(plan: Plan, guest: number, planned: readonly CardDate[], old?: Card): Card {
  const answers = old?.answers ?? {};
  // A date that has an answer stays on the card, even if a new plan drops it.
  const dropped =
    old?.dates.filter(({ badge }) => answers[badge] && !planned.some((date) => date.badge === badge)) ?? [];
  const contactsOf = (guests: readonly number[]): { name: string; contact?: string }[] =>
    guests.map((other) => ({ name: plan.guests[other].name, contact: plan.guests[other].contact }));
  const outcome = plan.published?.[guest];
  return {
    version: 1,
    revision: plan.revision,
    secretHash: hashOf(plan.guests[guest].secret),
    name: plan.guests[guest].name,
    evening: plan.name,
    badge: guest + 1,
    state: plan.state,
    dates: [...dropped, ...planned].sort((a, b) => a.round - b.round),
    answers,
    ...(outcome && { matches: contactsOf(outcome.matches), friends: contactsOf(outcome.friends) }),
  };
}

function datesOfEach({ guests, rounds }: Plan): CardDate[][] {
  const dates = guests.map((): CardDate[] => []);
  rounds.forEach((round, index) => {
    for (const { table, first, second } of round) {
      dates[first].push({ round: index + 1, table, badge: second + 1, name: guests[second].name });
      dates[second].push({ round: index + 1, table, badge: first + 1, name: guests[first].name });
    }
  });
  return dates;
}

function isId(id: string): boolean {
  return /^[0-9a-f]{24}$/.test(id);
}

/** Only an id of exactly our own form becomes a key. */
function folderOf(id: string): string {
  if (!isId(id)) throw unknownEvening();
  return PREFIX.evenings + id;
}

function planKey(id: string): string {
  return `${folderOf(id)}/plan.json`;
}

function unknownEvening(): MissingError {
  return new MissingError('There is no evening with this id.');
}
