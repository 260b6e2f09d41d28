import { MAIL_WORDS } from '../../words/mail.ts';
import { longDate, wordsFor } from '../../words/words.ts';
import { type CardHolder, type Email, emailWithCard } from './email.ts';

export function invitation(guest: CardHolder, date?: string): Email {
  const words = MAIL_WORDS[guest.language];
  const occasion = date ? `${guest.evening}, ${longDate(date, wordsFor(guest))}` : guest.evening;
  return emailWithCard(guest, words.invitation(guest.evening), [words.hasPlace(occasion), words.useCard]);
}
