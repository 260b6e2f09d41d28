import { type Card, lastAnswered } from './card.ts';
import { changeGuest, eraseGuests } from './guests.ts';
import { fillPlaces } from './places.ts';
import { listedGuests, type Plan, type Wishes } from './plan.ts';
import { reseat } from './seating.ts';

/**
 * Takes into the plan what guests have asked for on their cards, which is all that they can write. The cards must have
 * followed this plan. With nothing to take in, it gives the same plan back.
 */
export function heed(plan: Plan, cards: readonly Card[]): Plan {
  const leavers = listedGuests(plan).filter((guest) => cards[guest].erased);
  const remaining = eraseGuests(plan, leavers);
  if (plan.state === 'open')
    return leavers.length > 0 ? reseat(fillPlaces(remaining), {}, { lastAnswered: lastAnswered(cards) }) : plan;
  const heeded = listedGuests(remaining).reduce((own, guest) => withWishes(own, guest, cards[guest]), remaining);
  // No card takes a choice of contact any more, and the last ones are in, so contacts can go out.
  return plan.state === 'publishing' ? { ...heeded, state: 'published' } : heeded;
}

function withWishes(plan: Plan, guest: number, { contact, takenBack = [] }: Wishes): Plan {
  const known = plan.guests[guest].wishes ?? {};
  const isKnown = known.contact === contact && String(known.takenBack ?? []) === String(takenBack);
  return isKnown ? plan : changeGuest(plan, guest, { wishes: { contact, takenBack } });
}
