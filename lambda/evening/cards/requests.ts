import { changeGuest, eraseGuests } from '../guests/guests.ts';
import { listedGuests, type Plan, type Wishes } from '../plan.ts';
import { reseat } from '../rounds/seating.ts';
import { fillPlaces } from '../sign-up/places.ts';
import { type Card, lastAnswered } from './card.ts';

/**
 * Takes into the plan what guests have asked for on their cards, which is all that they can write. The cards must have
 * followed this plan. With nothing to take in, it gives the same plan back.
 */
export function applyGuestRequests(plan: Plan, cards: readonly Card[]): Plan {
  const leavers = listedGuests(plan).filter((guest) => cards[guest].erased);
  const remaining = eraseGuests(plan, leavers);
  if (plan.state === 'open')
    return leavers.length > 0 ? reseat(fillPlaces(remaining), {}, { lastAnswered: lastAnswered(cards) }) : plan;
  const updated = listedGuests(remaining).reduce((own, guest) => withWishes(own, guest, cards[guest]), remaining);
  // No card takes a choice of contact any more, and the last ones are in, so contacts can go out.
  return plan.state === 'publishing' ? { ...updated, state: 'published' } : updated;
}

function withWishes(plan: Plan, guest: number, { contact, takenBack = [] }: Wishes): Plan {
  const known = plan.guests[guest].wishes ?? {};
  const isKnown = known.contact === contact && String(known.takenBack ?? []) === String(takenBack);
  return isKnown ? plan : changeGuest(plan, guest, { wishes: { contact, takenBack } });
}
