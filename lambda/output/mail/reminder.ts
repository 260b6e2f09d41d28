import { MAIL_WORDS } from '../../words/mail.ts';
import { type CardHolder, type Email, emailWithCard } from './email.ts';

/** An evening has no time zone, so the deadline is given as the milliseconds that are left. */
export function reminder(guest: CardHolder, unanswered: number, timeLeft?: number): Email {
  const words = MAIL_WORDS[guest.language];
  const deadline = timeLeft === undefined ? [] : [words.closesIn(inAbout(timeLeft, guest.language))];
  return emailWithCard(guest, words.reminder(guest.evening), [words.unanswered(unanswered), ...deadline]);
}

/** It rounds down, so that nobody is late for trusting it. */
function inAbout(milliseconds: number, language: string): string {
  const minutes = Math.max(1, Math.floor(milliseconds / 60_000));
  const format = new Intl.RelativeTimeFormat(language);
  if (minutes < 120) return format.format(minutes, 'minute');
  return minutes < 72 * 60
    ? format.format(Math.floor(minutes / 60), 'hour')
    : format.format(Math.floor(minutes / 1_440), 'day');
}
