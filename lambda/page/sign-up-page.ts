import type { Appearance } from '../words/appearance.ts';
import { type Details, whenInWords } from '../words/details.ts';
import { SIGN_UP_WORDS } from '../words/sign-up.ts';
import { wordsFor } from '../words/words.ts';
import { appPage, type Bundle, type Page } from './app-page.ts';

/** The bundle of `sign-up/main.tsx`, which the build puts in. */
declare const JOIN_BUNDLE: Bundle;

/** A chat app is told the evening's name and time. Its venue may be somebody's home, so that stays behind the key. */
export function signUpPage({ evening, ...details }: Details & Appearance & { evening?: string } = {}): Page {
  const words = SIGN_UP_WORDS[details.language ?? 'en'];
  const description = [whenInWords(details, wordsFor(details)), words.preview].filter(Boolean).join(' · ');
  return appPage({ title: evening ?? words.title, description, ...JOIN_BUNDLE });
}
