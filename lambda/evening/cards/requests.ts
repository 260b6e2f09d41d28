import { changeGuest, eraseGuests } from '../guests/guests.ts';
import { listedGuests, type Plan, type Wishes } from '../plan.ts';
import { finishPublishing } from '../results/closing.ts';
import { reseat } from '../rounds/seating.ts';
import { changeComing, fillPlaces } from '../sign-up/places.ts';
import { type Card, lastAnswered } from './card.ts';

/**
 * Copies into the plan what guests have asked for on their cards, which is all that they can write. The cards must be
 * up to date with this plan. With nothing to apply, it gives the same plan back.
 */
export function applyGuestRequests(plan: Plan, cards: readonly Card[]): Plan {
  const leavers = listedGuests(plan).filter((guest) => cards[guest].erased);
  const remaining = eraseGuests(plan, leavers);
  const applyEach = (apply: (own: Plan, guest: number, card: Card) => Plan): Plan =>
    listedGuests(remaining).reduce((own, guest) => apply(own, guest, cards[guest]), remaining);
  if (plan.state === 'open') {
    const updated = applyEach(withReply);
    return updated === plan ? plan : reseat(fillPlaces(updated), {}, { lastAnswered: lastAnswered(cards) });
  }
  return finishPublishing(applyEach(withWishes));
}

/** Each reply is applied once, so the organiser can still check in a guest who said they weren't coming. */
function withReply(plan: Plan, guest: number, { reply }: Card): Plan {
  if (!reply || reply.number <= (plan.guests[guest].repliesApplied ?? 0)) return plan;
  return changeGuest(changeComing(plan, guest, reply.isComing), guest, { repliesApplied: reply.number });
}

function withWishes(plan: Plan, guest: number, { contact, takenBack = [] }: Wishes): Plan {
  const known = plan.guests[guest].wishes ?? {};
  const isKnown = known.contact === contact && String(known.takenBack ?? []) === String(takenBack);
  return isKnown ? plan : changeGuest(plan, guest, { wishes: { contact, takenBack } });
}
