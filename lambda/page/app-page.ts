import { hashSource } from '../output/report/document.ts';
import { html, Markup } from '../output/report/html.ts';

export interface Page {
  readonly source: string;
  /** Its content security policy. */
  readonly policy: string;
}

/** What the build makes of a page's entry point. */
export interface Bundle {
  readonly script: string;
  readonly style: string;
}

interface App extends Bundle {
  readonly title: string;
  /** With this, the page has the tags from which chat apps make a preview. */
  readonly description?: string;
  /** Where it may send requests, besides the API. */
  readonly origins?: readonly string[];
  readonly hasWorker?: boolean;
}

/** A page that holds no data. It may run its own script and style, and talk to the API. Nothing else. */
export function appPage({ title, description, style, script, origins = [], hasWorker }: App): Page {
  const policy = [
    "default-src 'none'",
    `script-src ${hashSource(script)}`,
    `style-src ${hashSource(style)}`,
    ["connect-src 'self'", ...origins].join(' '),
    ...(hasWorker ? ["worker-src 'self'"] : []),
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');
  const preview =
    description !== undefined &&
    html`
<meta name="description" content="${description}">
<meta property="og:type" content="website">
<meta property="og:title" content="${title}">
<meta property="og:description" content="${description}">
<meta name="twitter:card" content="summary">`;
  const { source } = html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>${preview}
<link rel="icon" href="data:,">
<style>${new Markup(style)}</style>
</head>
<body>
<noscript><h1>${title}</h1><p>This page needs JavaScript.</p></noscript>
<div id="app"></div>
<script type="module">${new Markup(script)}</script>
</body>
</html>
`;
  return { source, policy };
}
