export const LANGUAGES = ['en', 'de', 'es', 'fr'] as const;

export type Language = (typeof LANGUAGES)[number];

/** What guests have come for. Each kind of evening has its own question and its own news. */
export type Kind = 'dating' | 'friends';

/** What each language calls itself. */
export const LANGUAGE_NAMES: Readonly<Record<Language, string>> = {
  en: 'English',
  de: 'Deutsch',
  es: 'Español',
  fr: 'Français',
};

/** The first that we have of a device's languages, such as `de-AT`, or else the evening's own. */
export function chooseLanguage(preferred: readonly string[], fallback: Language = 'en'): Language {
  const spoken = preferred.map((tag) => LANGUAGES.find((language) => language === tag.split('-')[0].toLowerCase()));
  return spoken.find(Boolean) ?? fallback;
}
