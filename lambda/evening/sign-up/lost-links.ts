import { addressIn } from '../../common/address.ts';
import { changeGuest } from '../guests/guests.ts';
import { fingerprintOf } from '../keys.ts';
import { listedGuests, type Plan } from '../plan.ts';

/** Anyone with the join link can ask in anyone's name, so an inbox gets only so many. */
export const LINK_GAP = 10 * 60_000;
const MOST_LINKS = 5;

/** The guests whose address has this fingerprint. */
export function guestsAt(plan: Plan, fingerprint: string): number[] {
  return listedGuests(plan).filter((guest) => {
    const address = addressIn(plan.guests[guest].contact);
    return address !== undefined && fingerprintOf(plan.id, address) === fingerprint;
  });
}

/** Makes the first guest at an address due their link again. Two listed guests who share an address get none, since each could read the other's. */
export function askForLink(plan: Plan, fingerprint: string, now: number): Plan {
  const guests = guestsAt(plan, fingerprint);
  if (guests.length === 0 || guests.filter((guest) => !plan.guests[guest].card).length > 1) return plan;
  const { count, time } = plan.guests[guests[0]].linkRequests ?? { count: 0, time: 0 };
  if (count >= MOST_LINKS || now - time < LINK_GAP) return plan;
  return changeGuest(plan, guests[0], { linkRequests: { count: count + 1, time: now } });
}
