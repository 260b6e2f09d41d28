import { StateError } from '../../common/errors.ts';
import type { Email } from '../../output/mail/email.ts';
import { EVENING_LETTERS, type Recipient } from '../../output/mail/evening-letters.ts';
import type { LetterKind } from '../../output/mail/status.ts';
import { detailsOf } from '../../words/details.ts';
import { checkNotCancelled } from '../announcing/details.ts';
import type { Card } from '../cards/card.ts';
import { cardLink, type Site } from '../links.ts';
import { type Guest, hasSignedUp, type Plan } from '../plan.ts';

interface LetterRule {
  /** It is asked when a letter is queued, and again just before it is sent. */
  isDue(guest: Guest, plan: Plan, card: Card): boolean;
  /** Throws if the organiser can't send it now. */
  check?(plan: Plan): void;
  /** Whether it is queued as soon as it is due. A deadline sends its own letters. */
  isAutomatic?(guest: Guest, plan: Plan): boolean;
  /** For a letter that a guest can get again: which one this is. Each goes at most once. */
  edition?(guest: Guest, plan: Plan): number | undefined;
}

const isAhead = ({ state, cancelled }: Plan): boolean => state === 'open' && !cancelled;
const isNewSignUp = (guest: Guest, plan: Plan): boolean => hasSignedUp(guest) && isAhead(plan);

/** Who is due each kind of letter. */
export const LETTER_RULES: Readonly<Record<LetterKind, LetterRule>> = {
  invitation: {
    isDue: ({ absent }, { cancelled }) => !absent && !cancelled,
    check: checkNotCancelled,
    isAutomatic: isNewSignUp,
  },
  waiting: { isDue: ({ waiting = false }, plan) => waiting && isAhead(plan), isAutomatic: isNewSignUp },
  link: {
    isDue: ({ linkRequests }) => linkRequests !== undefined,
    isAutomatic: () => true,
    edition: ({ linkRequests }) => linkRequests?.count,
  },
  update: {
    isDue: ({ absent, waiting = false, updatesBefore = 0 }, { updates = 0 }) =>
      updates > updatesBefore && (waiting || !absent),
    edition: (_, { updates }) => updates,
  },
  reminder: {
    isDue: ({ waiting }, plan, card) => !waiting && isAhead(plan) && unansweredOn(card, plan) > 0,
    check(plan) {
      if (plan.state !== 'open') throw new StateError('The evening is closed, so nobody can answer.');
      checkNotCancelled(plan);
    },
  },
  results: {
    // Checking in is optional, so a guest counts as having come unless they are marked absent and gave no answer.
    isDue: ({ waiting, absent }, { state }, { answers }) =>
      !waiting && state === 'published' && (!absent || Object.keys(answers).length > 0),
    check({ state }) {
      if (state !== 'published') throw new StateError('Publish the matches before you send them.');
    },
  },
};

export function letterTo(plan: Plan, guest: number, card: Card, kind: LetterKind, site: Site, now: number): Email {
  const { name, signedUpAs = name, waiting } = plan.guests[guest];
  const link = cardLink(plan, guest, site.mailUrl);
  return write(plan, kind, { name: signedUpAs, link, waiting, unanswered: unansweredOn(card, plan) }, now);
}

/** For a preview or a test. Its link opens nobody's card. */
export function sampleLetter(plan: Plan, kind: LetterKind, { mailUrl }: Site, now: number): Email {
  return write(plan, kind, { name: 'Alex Example', link: `${mailUrl}/card#example`, unanswered: 2 }, now);
}

function write(
  plan: Plan,
  kind: LetterKind,
  guest: Pick<Recipient, 'name' | 'link' | 'waiting' | 'unanswered'>,
  now: number,
): Email {
  const { name: evening, language = 'en', closeAt, wasCancelled } = plan;
  const timeLeft = closeAt === undefined ? undefined : Date.parse(closeAt) - now;
  return EVENING_LETTERS[kind]({ ...guest, ...detailsOf(plan), evening, language, timeLeft, wasCancelled });
}

function unansweredOn({ dates, answers }: Card, { round }: Plan): number {
  return dates.filter((date) => (round === 0 || date.round <= round) && !answers[date.badge]?.decision).length;
}
