import type { Card } from '../../evening/cards/card.ts';
import { cardName } from '../../evening/keys.ts';
import type { Site } from '../../evening/links.ts';
import { LETTER_RULES, letterTo, sampleLetter } from '../../evening/mail/letters.ts';
import { hasSignedUp, listedGuests, type Plan } from '../../evening/plan.ts';
import { LETTER_KINDS } from '../../output/mail/status.ts';
import { isErased } from '../erase.ts';
import { cardKey, folderOf, planKey, unknownEvening } from '../evening/layout.ts';
import { getJson } from '../json.ts';
import type { Ports } from '../ports.ts';
import type { Addressee, Mailing } from './mailing.ts';

interface WithCards {
  readonly plan: Plan;
  readonly cards: Readonly<Record<number, Card | undefined>>;
}

/** Its addressees are the guests whose cards are given. */
export function eveningMailing({ plan, cards }: WithCards, site: Site): Mailing {
  const addressees = listedGuests(plan).flatMap((index): Addressee[] => {
    const [guest, card] = [plan.guests[index], cards[index]];
    if (!card) return [];
    return [
      {
        id: String(index + 1),
        name: guest.name,
        contact: guest.contact,
        isSignedUp: hasSignedUp(guest),
        isSignedUpByMail: guest.mailedAt !== undefined,
        isDue: (kind) => !card.erased && LETTER_RULES[kind].isDue(guest, plan, card),
        isAutomatic: (kind) => LETTER_RULES[kind].isAutomatic?.(guest, plan) ?? false,
        edition: (kind) => LETTER_RULES[kind].edition?.(guest, plan),
        write: (kind) => letterTo(plan, index, card, kind, site, Date.now()),
      },
    ];
  });
  return {
    id: plan.id,
    kinds: LETTER_KINDS,
    addressees,
    replyTo: plan.replyTo,
    check: (kind) => LETTER_RULES[kind].check?.(plan),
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
