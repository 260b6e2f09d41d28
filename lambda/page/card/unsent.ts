// What becomes of the answers that the server hasn't acknowledged.

import type { Answer, Scorecard } from '../../evening/cards/scorecard.ts';
import { hasBegun } from '../shared/rule.ts';
import type { StoredCard } from './card-storage.ts';

const WILLINGNESS = { no: 0, friend: 1, yes: 2 };

export interface Sending {
  readonly badge: number;
  /** `null` takes the saved answer back. */
  readonly answer: Answer | null;
}

/**
 * An answer that can't be taken now stays on the phone, in case the evening reopens or its date comes back. But a yes
 * that it was to replace is taken back at once, which works in any state, so that a late no still shares nothing.
 */
export function nextToSend({ card, unsent }: StoredCard): Sending | undefined {
  if (!card) return undefined;
  for (const { badge, answer } of sendingsOf(unsent)) {
    if (answer === null || isTaken(card, badge)) return { badge, answer };
    if (willingnessOf(answer) < willingnessOf(savedAbout(card, badge))) return { badge, answer: null };
  }
  return undefined;
}

/** Whether an unsent change has missed its chance, unless the organiser undoes something. */
export function isTooLate(card: Scorecard, { badge, answer }: Sending): boolean {
  return answer !== null && (card.state !== 'open' || !card.dates.some((date) => date.badge === badge));
}

export function sendingsOf(unsent: StoredCard['unsent']): Sending[] {
  return Object.entries(unsent).map(([badge, answer]) => ({ badge: Number(badge), answer }));
}

function savedAbout({ dates, calledOff = [] }: Scorecard, badge: number): Answer {
  const { rating, decision } = [...dates, ...calledOff].find((own) => own.badge === badge) ?? {};
  return { rating, decision };
}

/** What the guest has said. Once it is too late to send, they must see the answer that counts. */
export function answerAbout(card: Scorecard, unsent: StoredCard['unsent'], badge: number): Answer {
  const answer = unsent[badge];
  return answer === undefined || isTooLate(card, { badge, answer }) ? savedAbout(card, badge) : (answer ?? {});
}

function isTaken(card: Scorecard, badge: number): boolean {
  return (
    card.state === 'open' && !card.cancelled && card.dates.some((date) => date.badge === badge && hasBegun(card, date))
  );
}

function willingnessOf({ decision = 'no' }: Answer): number {
  return WILLINGNESS[decision];
}
