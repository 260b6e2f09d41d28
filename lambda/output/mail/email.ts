import type { Language } from '../../words/languages.ts';
import { MAIL_WORDS } from '../../words/mail.ts';
import { html } from '../report/html.ts';

export interface Email {
  readonly subject: string;
  readonly text: string;
  readonly html: string;
}

// Mail programs drop style sheets, so the little style there is goes inline.
const PAGE = 'max-width:32em;margin:0 auto;padding:1em;font:16px/1.5 system-ui,sans-serif';
const BUTTON =
  'display:inline-block;padding:.7em 1.2em;border-radius:.5em;color:#fff;background:#333;text-decoration:none';

/** Each paragraph is text, and may have several lines. */
export function email(language: Language, subject: string, paragraphs: readonly string[], link?: string): Email {
  const { open, keepPrivate } = MAIL_WORDS[language];
  const lines = (paragraph: string) =>
    paragraph.split('\n').map((line, index) => html`${index > 0 && html`<br>`}${line}`);
  const way =
    link !== undefined &&
    html`<p><a href="${link}" style="${BUTTON}">${open}</a></p><p><small>${keepPrivate}</small></p>`;
  return {
    subject: subject.replace(/[\s\p{Cc}]+/gu, ' '),
    text: [...paragraphs, ...(link === undefined ? [] : [`${open}:\n${link}`, keepPrivate])].join('\n\n'),
    html: html`<!doctype html><html lang="${language}"><body style="${PAGE}">${paragraphs.map((own) => html`<p>${lines(own)}</p>`)}${way}</body></html>`
      .source,
  };
}
