import { accentVariables } from '../common/accent.ts';
import { formatCount } from '../common/wording.ts';
import type { Result } from '../matching/result.ts';
import type { Appearance } from '../words/appearance.ts';
import { type Words, wordsFor } from '../words/words.ts';
import { type Guest, guestsOf } from './guests.ts';
import { letterTo, titleOf } from './letter.ts';
import { wholePage } from './report/document.ts';
import { html, type Markup } from './report/html.ts';
import { SLIPS_STYLE } from './report/style.ts';

/** More than anyone would cut up. */
const MOST_SLIPS = 5_000;

/** A classic file holds no yes or no, and its slips have always read like this. */
const CLASSIC_WORDS: Words = {
  ...wordsFor(),
  results: {
    ...wordsFor().results,
    first: '',
    none: "We don't have a match for you this time.",
    notANo: 'A few minutes is very little to go on, and we would love to see you again.',
  },
};

/** A slip for each guest, to print, cut and hand out. They are in name order, which shows nobody's couple. */
export function toSlips(result: Result, guestsIn = guestsOf, appearance?: Appearance): string {
  const words = appearance || result.reading ? wordsFor(appearance) : CLASSIC_WORDS;
  const title = ['Slips', titleOf(result)].filter(Boolean).join(': ');
  const count = result.events.reduce((sum, { pairs, unmatched }) => sum + 2 * pairs.length + unmatched.length, 0);
  if (count > MOST_SLIPS) {
    const advice = `There are too many guests for slips. The limit is ${formatCount(MOST_SLIPS)}. Use the guest list for a mail merge.`;
    return wholePage(title, SLIPS_STYLE, html`<main><h1>${title}</h1><p>${advice}</p></main>`);
  }
  const slips = result.events.flatMap((event) =>
    guestsIn(event)
      .sort((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }))
      .map((guest) => slip(guest, titleOf(result, event.name, words), words)),
  );
  const body = html`<main><header><h1>${title}</h1><p>Print this, cut along the lines, and give each guest only their own slip, folded.</p></header>
<div class="slips"${appearance?.language !== undefined && html` lang="${appearance.language}"`}>${slips}</div></main>`;
  return wholePage(title, SLIPS_STYLE + accentRule(appearance?.accent), body);
}

function accentRule(accent?: string): string {
  if (!accent) return '';
  const variables = Object.entries(accentVariables(accent)).map(([name, value]) => `${name}: ${value};`);
  return `:root { ${variables.join(' ')} }`;
}

function slip(guest: Guest, title: string, words: Words): Markup {
  const { greeting, parts } = letterTo(guest, words);
  const paragraphs = parts.map(({ text, people }) => {
    const items = people.map(
      ({ name, contact = '', remark = '' }) =>
        html`<li>${remark !== '' && html`<small>${remark}</small><br>`}<b><bdi>${name}</bdi></b> ${contact}</li>`,
    );
    return html`<p>${text}</p>${items.length > 0 && html`<ul>${items}</ul>`}`;
  });
  return html`<article class="slip">${title !== '' && html`<p class="occasion">${title}</p>`}<h2>${greeting}</h2>${paragraphs}</article>\n`;
}
