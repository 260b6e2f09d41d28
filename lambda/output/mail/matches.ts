import type { Language } from '../../words/languages.ts';
import { MAIL_WORDS } from '../../words/mail.ts';
import { wordsFor } from '../../words/words.ts';
import type { Guest } from '../guests.ts';
import { asMessage, letterTo } from '../letter.ts';
import { type Email, email } from './email.ts';

/** A spreadsheet's guest has no card, so their letter says what their slip would. */
export function matches(guest: Guest, occasion: string, language: Language): Email {
  return email(
    language,
    MAIL_WORDS[language].results(occasion),
    asMessage(letterTo(guest, wordsFor({ language }))).split('\n\n'),
  );
}
