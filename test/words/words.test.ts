import { expect, test } from 'vitest';
import { chooseLanguage, LANGUAGES } from '../../lambda/words/languages.ts';
import { newsOf } from '../../lambda/words/news.ts';
import { longDate, wordsFor } from '../../lambda/words/words.ts';

const phrasesOf = (words, path = '') =>
  Object.entries(words).flatMap(([key, value]) =>
    typeof value === 'object' ? phrasesOf(value, `${path}${key}.`) : [[path + key, value]],
  );

test.each(LANGUAGES.flatMap((language) => ['dating', 'friends'].map((kind) => [language, kind])))(
  'every phrase in %s for %s uses each name and number that the English one does',
  (language, kind) => {
    const english = Object.fromEntries(phrasesOf(wordsFor({ kind })));
    const used = (phrase) => [77, 88].filter((value) => phrase(77, 88).includes(value));
    for (const [key, phrase] of phrasesOf(wordsFor({ language, kind }))) {
      if (typeof phrase === 'function') expect([key, used(phrase)]).toEqual([key, used(english[key])]);
      else expect(phrase, key).not.toBe('');
    }
  },
);

test("a phone's first language that we have wins, and then the evening's", () => {
  expect(chooseLanguage(['nl', 'DE-at', 'en'], 'fr')).toBe('de');
  expect(chooseLanguage(['nl'], 'fr')).toBe('fr');
  expect(chooseLanguage([])).toBe('en');
});

test('a date is written as each language writes it, and anything else stays as it was typed', () => {
  expect(LANGUAGES.map((language) => longDate('2026-03-06', wordsFor({ language })))).toEqual([
    '6 March 2026',
    '6. März 2026',
    '6 de marzo de 2026',
    '6 mars 2026',
  ]);
  expect(longDate('Friday')).toBe('Friday');
});

test('a guest with friends and no match gets good news', () => {
  expect(newsOf({ matches: 0, friends: 2 }, wordsFor())).toEqual({
    headline: 'You have 2 new friends',
    text: 'Thank you for coming.',
  });
});
