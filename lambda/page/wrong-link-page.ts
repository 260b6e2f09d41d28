import { hashSource } from '../output/report/document.ts';
import { html, Markup } from '../output/report/html.ts';
import type { Language } from '../words/languages.ts';
import { wordsFor } from '../words/words.ts';
import type { Page } from './app-page.ts';

const STYLE =
  ':root{color-scheme:light dark}body{max-width:28rem;margin:18vh auto;padding:1rem;font:1.05rem/1.5 system-ui,sans-serif}h1{font:700 1.6rem/1.2 ui-serif,Georgia,serif}';

/** For an address that is no page of ours. */
export function wrongLinkPage(language: Language): Page {
  const { title, advice } = wordsFor({ language }).wrongLink;
  const { source } = html`<!doctype html>
<html lang="${language}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
<link rel="icon" href="data:,">
<style>${new Markup(STYLE)}</style>
</head>
<body><main><h1>${title}</h1><p>${advice}</p></main></body>
</html>
`;
  return {
    source,
    policy: `default-src 'none'; style-src ${hashSource(STYLE)}; img-src data:; frame-ancestors 'none'`,
  };
}
