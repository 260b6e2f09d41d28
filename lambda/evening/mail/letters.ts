import { StateError } from '../../common/errors.ts';
import type { CardHolder, Email } from '../../output/mail/email.ts';
import { invitation } from '../../output/mail/invitation.ts';
import { reminder } from '../../output/mail/reminder.ts';
import { results } from '../../output/mail/results.ts';
import type { LetterKind } from '../../output/mail/status.ts';
import type { Card } from '../cards/card.ts';
import { cardLink, type Site } from '../links.ts';
import type { Plan } from '../plan.ts';

export function checkCanMail({ state }: Plan, kind: LetterKind): void {
  if (kind === 'results' && state !== 'published') throw new StateError('Publish the matches before you send them.');
  if (kind === 'reminder' && state !== 'open') throw new StateError('The evening is closed, so nobody can answer.');
}

/** It is asked when a letter is queued, and again just before it is sent. */
export function isDue(plan: Plan, guest: number, card: Card, kind: LetterKind): boolean {
  const { erased, waiting, absent } = plan.guests[guest];
  if (erased || card.erased || waiting) return false;
  if (kind === 'invitation') return !absent;
  if (kind === 'reminder') return plan.state === 'open' && unansweredOn(card, plan) > 0;
  return plan.state === 'published' && (!absent || Object.keys(card.answers).length > 0);
}

export function letterTo(plan: Plan, guest: number, card: Card, kind: LetterKind, site: Site, now: number): Email {
  const { name, signedUpAs = name } = plan.guests[guest];
  return letter(
    plan,
    { name: signedUpAs, link: cardLink(plan, guest, site.mailUrl) },
    unansweredOn(card, plan),
    kind,
    now,
  );
}

/** For a preview or a test. Its link opens nobody's card. */
export function sampleLetter(plan: Plan, kind: LetterKind, { mailUrl }: Site, now: number): Email {
  return letter(plan, { name: 'Alex Example', link: `${mailUrl}/card#example` }, 2, kind, now);
}

function letter(
  plan: Plan,
  person: Pick<CardHolder, 'name' | 'link'>,
  unanswered: number,
  kind: LetterKind,
  now: number,
): Email {
  const guest = { ...person, evening: plan.name, language: plan.language ?? 'en' };
  if (kind === 'invitation') return invitation(guest, plan.date);
  if (kind === 'results') return results(guest);
  return reminder(guest, unanswered, plan.closeAt === undefined ? undefined : Date.parse(plan.closeAt) - now);
}

function unansweredOn({ dates, answers }: Card, { round }: Plan): number {
  return dates.filter((date) => (round === 0 || date.round <= round) && !answers[date.badge]?.decision).length;
}
