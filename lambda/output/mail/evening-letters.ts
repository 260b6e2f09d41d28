import { type Details, whenInWords } from '../../words/details.ts';
import type { Language } from '../../words/languages.ts';
import { MAIL_WORDS } from '../../words/mail.ts';
import { wordsFor } from '../../words/words.ts';
import { type Email, email } from './email.ts';
import type { LetterKind } from './status.ts';

/** What an evening's letter is written from. */
export interface Recipient extends Details {
  readonly name: string;
  readonly link: string;
  readonly evening: string;
  readonly language: Language;
  readonly waiting?: boolean;
  /** The evening was cancelled until its latest change. */
  readonly wasCancelled?: boolean;
  /** How many dates they have yet to answer about. */
  readonly unanswered: number;
  /** The milliseconds until the deadline. */
  readonly timeLeft?: number;
}

export const EVENING_LETTERS: Readonly<Record<LetterKind, (guest: Recipient) => Email>> = {
  invitation(guest) {
    const { invitation, hasPlace, useCard, giveUp } = MAIL_WORDS[guest.language];
    return letter(guest, invitation(guest.evening), [
      hasPlace(guest.evening),
      whereAndWhen(guest),
      guest.about,
      useCard,
      giveUp,
    ]);
  },
  waiting(guest) {
    const { waiting, isWaiting } = MAIL_WORDS[guest.language];
    return letter(guest, waiting(guest.evening), [isWaiting(guest.evening), whereAndWhen(guest)]);
  },
  link(guest) {
    const { link, linkAsked } = MAIL_WORDS[guest.language];
    return letter(guest, link(guest.evening), [linkAsked(guest.evening)]);
  },
  update(guest) {
    const { evening } = guest;
    const words = MAIL_WORDS[guest.language];
    if (guest.cancelled)
      return letter({ ...guest, link: undefined }, words.cancelled(evening), [words.isCancelled(evening)]);
    const [subject, news] = guest.wasCancelled ? [words.backOn, words.isBackOn] : [words.update, words.hasChanged];
    const place = guest.waiting ? words.isWaiting(evening) : words.giveUp;
    return letter(guest, subject(evening), [news(evening), whereAndWhen(guest), guest.about, place]);
  },
  reminder(guest) {
    const { reminder, unanswered, closesIn } = MAIL_WORDS[guest.language];
    const deadline = guest.timeLeft === undefined ? undefined : closesIn(inAbout(guest.timeLeft, guest.language));
    return letter(guest, reminder(guest.evening), [unanswered(guest.unanswered), deadline]);
  },
  // It is the same for every guest. A contact can be taken back from a card, and never from an inbox.
  results(guest) {
    const { results, resultsOut } = MAIL_WORDS[guest.language];
    return letter(guest, results(guest.evening), [resultsOut]);
  },
};

function letter(
  { name, language, link }: Pick<Recipient, 'name' | 'language'> & { link?: string },
  subject: string,
  paragraphs: readonly (string | undefined)[],
): Email {
  const greeting = wordsFor({ language }).results.dear(name);
  return email(language, subject, [greeting, ...paragraphs.flatMap((paragraph) => paragraph || [])], link);
}

function whereAndWhen(guest: Recipient): string {
  return [whenInWords(guest, wordsFor(guest)), guest.venue].filter(Boolean).join('\n');
}

/** The deadline is given as the time that is left, which needs no time zone. It rounds down, so that nobody is late. */
function inAbout(milliseconds: number, language: string): string {
  const minutes = Math.max(1, Math.floor(milliseconds / 60_000));
  const format = new Intl.RelativeTimeFormat(language);
  if (minutes < 120) return format.format(minutes, 'minute');
  return minutes < 72 * 60
    ? format.format(Math.floor(minutes / 60), 'hour')
    : format.format(Math.floor(minutes / 1_440), 'day');
}
