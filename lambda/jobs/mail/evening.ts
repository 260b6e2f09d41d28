import type { Card } from '../../evening/cards/card.ts';
import { cardName } from '../../evening/keys.ts';
import type { Site } from '../../evening/links.ts';
import { checkCanMail, isDue, letterTo, sampleLetter } from '../../evening/mail/letters.ts';
import { listedGuests, type Plan } from '../../evening/plan.ts';
import { LETTER_KINDS } from '../../output/mail/status.ts';
import { isErased } from '../erase.ts';
import { cardKey, folderOf, planKey, unknownEvening } from '../evening/layout.ts';
import { getJson } from '../json.ts';
import type { Ports } from '../ports.ts';
import type { Addressee, Mailing } from './mailing.ts';

/** Its addressees are the guests whose cards are given. */
export function eveningMailing(
  {
    plan,
    cards,
  }: {
    plan: Plan;
    cards: Readonly<Record<number, Card | undefined>>;
  },
  site: Site,
): Mailing {
  const addressees = listedGuests(plan).flatMap((guest): Addressee[] => {
    const [{ name, contact, card: signUpCard }, card] = [plan.guests[guest], cards[guest]];
    if (!card) return [];
    return [
      {
        id: String(guest + 1),
        name,
        contact,
        isSignedUp: signUpCard !== undefined,
        isDue: (kind) => isDue(plan, guest, card, kind),
        write: (kind) => letterTo(plan, guest, card, kind, site, Date.now()),
      },
    ];
  });
  return {
    id: plan.id,
    kinds: LETTER_KINDS,
    addressees,
    replyTo: plan.replyTo,
    check: (kind) => checkCanMail(plan, kind),
    sample: (kind) => sampleLetter(plan, kind, site, Date.now()),
  };
}

/** The evening as it is now, with one addressee. It only reads, as the mailer may. */
export async function readEveningMailing({ store, site }: Ports, id: string, addressee: string): Promise<Mailing> {
  const [plan, isDeleted] = await Promise.all([getJson<Plan>(store, planKey(id)), isErased(store, folderOf(id))]);
  if (!plan || isDeleted) throw unknownEvening();
  const guest = Number(addressee) - 1;
  const card = plan.guests[guest] && (await getJson<Card>(store, cardKey(id, cardName(plan.guests[guest], guest))));
  return eveningMailing({ plan, cards: { [guest]: card } }, site);
}
