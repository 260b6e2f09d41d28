import formResponses from '../../events/inputs/form-responses.csv';
import ratingRows from '../../events/inputs/rating-rows.csv';
import twoCharts from '../../events/inputs/two-charts.csv';
import { hashSource } from '../output/report/document.ts';
import { html, Markup } from '../output/report/html.ts';
import { REPORT_STYLE } from '../output/report/style.ts';
import { PAGE_STYLE } from './style.ts';

/** The bundle of `browser/main.ts`, which the build puts in. */
declare const PAGE_SCRIPT: string;
const script = PAGE_SCRIPT;

/** The page may run its own script and styles, and talk to the API and the bucket. Nothing else. */
export function pagePolicy(bucketOrigin: string): string {
  return [
    "default-src 'none'",
    `script-src ${hashSource(script)}`,
    `style-src ${hashSource(REPORT_STYLE)} ${hashSource(PAGE_STYLE)}`,
    `connect-src 'self' ${bucketOrigin}`,
    'img-src data:',
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; ');
}

function template(file: string, csv: string, title: string, description: string): Markup {
  const link = `data:text/csv;charset=utf-8,${encodeURIComponent(`\ufeff${csv}`)}`;
  return html`<li><a download="${file}" href="${link}">${title}</a>: ${description}</li>`;
}

/** The organiser's page. */
export const PAGE = html`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Matchmaker</title>
<link rel="icon" href="data:,">
<style>${new Markup(REPORT_STYLE)}</style>
<style>${new Markup(PAGE_STYLE)}</style>
</head>
<body>
<h1>Matchmaker</h1>
<main>
<div class="controls">
  <p class="lead">Turn the evening's ratings into the best couples, and a list to send to your guests.</p>
  <noscript><p class="notice">This page needs JavaScript.</p></noscript>
  <form id="token-form">
    <label for="token">Access token</label>
    <div class="row">
      <input id="token" type="password" autocomplete="off" required aria-describedby="token-note">
      <button class="primary">Save token</button>
    </div>
    <p class="note" id="token-note">Whoever set up Matchmaker has it. This browser will remember it.</p>
  </form>
  <div id="drop">
    <p><b>Drop your spreadsheet here</b></p>
    <p class="note">Excel (XLSX), CSV, or a Google Forms or Microsoft Forms export</p>
    <div class="row">
      <button id="choose" class="primary">Choose a file</button>
      <button id="example">Try an example</button>
    </div>
    <input id="file" type="file" aria-label="File" hidden>
  </div>
  <details>
    <summary>Paste cells instead</summary>
    <form id="paste-form">
      <label for="pasted">Cells copied from your spreadsheet, with the headers</label>
      <textarea id="pasted" rows="7" required spellcheck="false"></textarea>
      <div class="row"><button class="primary">Find the couples</button></div>
    </form>
  </details>
  <details>
    <summary>Start from a template</summary>
    <ul>
      ${template('rating-rows.csv', ratingRows, 'A row for each rating', 'who rated, whom, and the rating.')}
      ${template('two-charts.csv', twoCharts, 'Two charts', 'one for each group, with the raters down the side.')}
      ${template('form-responses.csv', formResponses, 'Form responses', 'a row for each guest, and a column for each date.')}
    </ul>
    <p class="note">Ratings go from 1 to 10. Put 0 for "no thanks", and leave the cell empty if two people didn't meet.</p>
  </details>
  <details>
    <summary>Name your own columns</summary>
    <label for="columns">Which headers hold what</label>
    <input id="columns" placeholder="rater=Guest,rated=Date,rating=Spark" spellcheck="false" autocapitalize="off">
    <p class="note">Only needed if your headers aren't recognised. Fill this in, then choose the file again.</p>
  </details>
  <button id="forget" class="link" hidden>Forget the saved token</button>
  <p id="status" role="status"></p>
  <progress id="progress" aria-label="Progress" hidden></progress>
  <section id="problems" class="notice" tabindex="-1" hidden><h2 id="problems-title"></h2><ul id="problem-list"></ul></section>
</div>
<section id="result" tabindex="-1" aria-labelledby="result-title" hidden>
  <div class="controls">
    <h2 id="result-title"></h2>
    <div class="row">
      <button class="primary" data-format="guests">Guest list</button>
      <button data-format="html">Report</button>
      <button data-format="csv">Couples (CSV)</button>
      <button data-format="text">Text</button>
      <button data-format="json">JSON</button>
      <button id="print">Print</button>
    </div>
    <p class="note">The guest list is ready for a mail merge. It is the only download with no ratings or scores.</p>
  </div>
  <div id="report"></div>
</section>
</main>
<script type="module">${new Markup(script)}</script>
</body>
</html>
`.source;
