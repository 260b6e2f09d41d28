import { MAIL_WORDS } from '../../words/mail.ts';
import { type CardHolder, type Email, emailWithCard } from './email.ts';

/** It is the same for every guest. A contact can be taken back from a card, and never from an inbox. */
export function results(guest: CardHolder): Email {
  const words = MAIL_WORDS[guest.language];
  return emailWithCard(guest, words.results(guest.evening), [words.resultsOut]);
}
