import type { Appearance } from './appearance.ts';
import { de } from './de.ts';
import { en, type Translation } from './en.ts';
import { es } from './es.ts';
import { fr } from './fr.ts';
import type { Kind, Language } from './languages.ts';

/** All are in one bundle. That costs a few kilobytes, and a card with no signal never lacks its words. */
const TRANSLATIONS: Readonly<Record<Language, Translation>> = { en, de, es, fr };

/** All that a guest reads, in one language and for one kind of evening. */
export type Words = Omit<Translation, 'kinds'> & Translation['kinds'][Kind] & { readonly language: Language };

export function wordsFor({ language = 'en', kind = 'dating' }: Appearance = {}): Words {
  const { kinds, ...common } = TRANSLATIONS[language];
  return { ...common, ...kinds[kind], language };
}

/** 2026-03-06 becomes 6 March 2026. Anything else stays as it was typed. */
export function longDate(
  date: string,
  { locale }: Pick<Words, 'locale'> = en,
  dateStyle: 'long' | 'full' = 'long',
): string {
  if (new Date(date).toJSON()?.slice(0, 10) !== date) return date;
  return new Date(date).toLocaleDateString(locale, { dateStyle, timeZone: 'UTC' });
}
