import { type Board, boardOf } from '../../evening/board.ts';
import { type Card, follow } from '../../evening/card.ts';
import type { Evening } from '../../evening/evening.ts';
import { facesOf } from '../../evening/faces.ts';
import { heed } from '../../evening/heed.ts';
import { cardName } from '../../evening/keys.ts';
import { listedGuests, type Plan } from '../../evening/plan.ts';
import { eveningMailing } from '../mail/evening.ts';
import { inviteSignUps } from '../mail/post.ts';
import { IS_MAIL_ON } from '../mail/queue.ts';
import { inParallel } from '../parallel.ts';
import { update } from '../update.ts';
import { callFor } from './calls.ts';
import { checkNotDeleted, deleteEvening, requestDeadline, scrub } from './delete.ts';
import { boardKey, cardKey, unknownEvening } from './layout.ts';
import { enlist } from './list.ts';
import { changePlan } from './plans.ts';
import { SITE } from './site.ts';
import { takeInSignUps } from './tickets.ts';

/**
 * Makes everything else follow the plan, and the plan heed the cards. It is safe to race and to repeat, so whoever
 * next opens an evening mends whatever a fault left half done.
 *
 * @param deadline When to leave the rest of an erasure to the background.
 */
export async function settle(latest: Plan, deadline = requestDeadline()): Promise<Evening> {
  try {
    const evening = await agree(await takeInSignUps(latest));
    await scrubErased(evening.plan, deadline);
    await enlist(evening.plan);
    if (IS_MAIL_ON && evening.plan.state === 'open') await inviteSignUps(eveningMailing(evening));
    return evening;
  } finally {
    await checkNotDeleted(latest.id);
  }
}

export async function postBoard(plan: Plan): Promise<void> {
  const { deleted } = await update<Board>(boardKey(plan.id), (board) =>
    board && (board.deleted || board.revision >= plan.revision) ? board : boardOf(plan, SITE.retentionDays),
  );
  if (!deleted) return;
  await deleteEvening(plan.id);
  throw unknownEvening();
}

async function agree(plan: Plan): Promise<Evening> {
  await postBoard(plan);
  const faces = facesOf(plan);
  const cards = await inParallel(plan.guests, (guest, index) =>
    update<Card>(cardKey(plan.id, cardName(guest, index)), (card) => follow(card, guest, index + 1, faces[index])),
  );
  const heeded = heed(plan, cards);
  if (heeded === plan) return { plan, cards };
  // The cards were read against this revision, so a newer plan must read them again.
  return agree(await changePlan(plan.id, (stored) => (stored.revision === plan.revision ? heeded : stored)));
}

/** Every card has followed the plan by now, so only old versions can still hold an erased guest. */
async function scrubErased(plan: Plan, deadline: number): Promise<void> {
  const erased = plan.guests.length - listedGuests(plan).length;
  if (erased <= (plan.scrubbed ?? 0)) return;
  if (await scrub(plan.id, deadline))
    await changePlan(plan.id, (stored) => ({ ...stored, scrubbed: Math.max(erased, stored.scrubbed ?? 0) }));
  else await callFor(plan.id);
}
