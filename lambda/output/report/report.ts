import { counted } from '../../common/wording.ts';
import { useOption, withoutAdvice } from '../../matching/advice.ts';
import type { DatingEvent, Friends, Input, Problem } from '../../matching/model.ts';
import type { Reading } from '../../matching/reading.ts';
import type { Couple, Matching, Result, Unmatched } from '../../matching/result.ts';
import { titleOf } from '../letter.ts';
import { type Terms, termsFor } from '../terms.ts';
import { wholePage } from './document.ts';
import { heatMap } from './heat-map.ts';
import { html, type Markup } from './html.ts';
import { REPORT_STYLE } from './style.ts';

const HEAT_MAP_SIDE = 40;
const HEAT_MAP_CELLS = 20_000;
/** A small map still has its headings, so it counts for this many cells. */
const LEAST_CELLS = 100;
/** A couple that scores this or less is marked. */
const WEAK_SCORE = 3;
const MOST_IN_OVERVIEW = 500;

/** The organiser's report. */
export function toReport(result: Result, input?: Input, terms = termsFor()): string {
  const { events, warnings, reading } = result;
  const sources = input?.events ?? [];
  const fits = ({ first, second }: DatingEvent): boolean =>
    Math.max(first.names.length, second.names.length) <= HEAT_MAP_SIDE;
  const cells = sources.filter(fits).reduce((sum, event) => sum + Math.max(LEAST_CELLS, event.firstRatings.length), 0);
  const mapOf = ({ pairs, pool }: Matching, source: DatingEvent | undefined): Markup | false => {
    if (!source || cells > HEAT_MAP_CELLS) return false;
    if (fits(source)) return heatMap(source, pairs, terms);
    return html`<p class="note">The heat map is left out, because the event has more than ${HEAT_MAP_SIDE} people${!pool && ' a side'}.</p>`;
  };
  const title = titleOf(result);
  const hasCouples = events.some(({ pairs }) => pairs.length > 0);
  const questions = (reading?.questions ?? []).map(({ text }) => ({ message: `Still to be answered: ${text}` }));
  const cautions = [...questions, ...warnings];
  const opening = [reading !== undefined && readingSection(reading), cautions.length > 0 && warningList(cautions)];

  const body = html`<main>
<h1>${title || 'Matchmaker report'}</h1>
${hasCouples ? opening : opening.reverse()}
<p class="note">For the organiser only: this report shows how guests rated each other. A ${terms.couple}'s score is the lower of
their two ratings, and the difference is the gap between them.${result.least !== undefined && ` Only pairs that score ${result.least} or more were matched.`}</p>
${cells > HEAT_MAP_CELLS && html`<p class="note">The heat maps are left out, to keep the report of so large a file small.</p>`}
${events.length > 1 && overview(events)}
${events.map((matching, index) => eventSection(matching, index, mapOf(matching, sources[index]), terms))}
</main>`;
  return wholePage(title ? `Report: ${title}` : 'Matchmaker report', REPORT_STYLE, body);
}

function readingSection({ summary, leftOut }: Reading): Markup {
  const item = (text: string): Markup => html`<li>${text}</li>`;
  return html`<section class="reading"><h2>How the file was read</h2><ul>${summary.map(item)}</ul>
${leftOut.length > 0 && html`<h3>Left out</h3><ul>${leftOut.map(item)}</ul>`}</section>`;
}

function warningList(warnings: readonly Problem[]): Markup {
  const items = warnings.map(({ message }) => html`<li>${advised(message)}</li>`);
  return html`<section class="notice warnings"><h2>Warnings</h2><ul>${items}</ul></section>`;
}

/** The page has controls for the options, so it hides the sentence that names one. */
function advised(message: string): Markup {
  const finding = withoutAdvice(message);
  return html`${finding}${finding !== message && html`<span class="advice">${message.slice(finding.length)}</span>`}`;
}

function overview(events: readonly Matching[]): Markup {
  const rows = events
    .slice(0, MOST_IN_OVERVIEW)
    .map(
      ({ name, pairs, unmatched, score }, index) =>
        html`<tr><th scope="row"><a href="#event-${index + 1}">${headingOf(name)}</a><td>${pairs.length}<td>${unmatched.length}<td>${score}\n`,
    );
  return html`<h2>${counted(events.length, 'event')}</h2>
<table class="overview"><thead><tr><th>Event<th>Couples<th>Left over<th>Total score</thead><tbody>${rows}</tbody></table>
${events.length > MOST_IN_OVERVIEW && html`<p class="note">This table shows the first ${MOST_IN_OVERVIEW}.</p>`}`;
}

function headingOf(name: string): string {
  return /^\d+$/.test(name) ? `Event ${name}` : name;
}

function eventSection(matching: Matching, index: number, map: Markup | false, terms: Terms): Markup {
  const { name, score, difference, tied, pairs, unmatched, further = [], friends = [], mutualYeses } = matching;
  const total = (label: string, value: number): Markup => html`<div><dt>${label}</dt><dd>${value}</dd></div>`;
  const weak = `A ${terms.couple} marked "low" scores ${WEAK_SCORE} or less. The most ${terms.couple}s come first, even poor ones. A least score rules those out.`;
  return html`<section class="event" id="event-${index + 1}">
<h2>${headingOf(name)}</h2>
${further.length > 0 && html`<p>These totals are for the best matching alone. ${terms.further} are listed below it.</p>`}
<dl class="totals">${[total(terms.Couples, pairs.length), total('Total score', score), total('Total difference', difference), total('Left over', unmatched.length)]}</dl>
${tied && html`<p class="notice"><b>A tie.</b> Another matching is just as good. This one comes first in name order.</p>`}
${pairs.length > 0 ? coupleTable(pairs, terms) : html`<p>No two people could ${terms.beOne}.</p>`}
${pairs.some(isWeak) && html`<p class="note">${advised(weak + useOption('least', String(WEAK_SCORE + 1)))}</p>`}
${mutualYeses !== undefined && html`<p>${advised(beyondCouples(mutualYeses - pairs.length, matching.further !== undefined, terms))}</p>`}
${further.length > 0 && html`<h3>${terms.further}</h3>${coupleTable(further, terms)}`}
${friends.length > 0 && friendList(friends)}
${unmatched.length > 0 && leftOverList(unmatched, further.length > 0)}
${map}
</section>
`;
}

function isWeak({ score }: Couple): boolean {
  return score <= WEAK_SCORE;
}

function beyondCouples(count: number, wereAskedFor: boolean, { couple }: Terms): string {
  const finding = `There ${count === 1 ? 'was' : 'were'} ${counted(count, 'mutual yes', 'mutual yeses')} beyond these ${couple}s.`;
  return count === 0 || wereAskedFor ? finding : finding + useOption('matches', 'all');
}

function coupleTable(couples: readonly Couple[], { Partner }: Terms): Markup {
  const rows = couples.map((couple) => {
    const { first, firstRating, second, secondRating, score, choice } = couple;
    return html`<tr><td>${first}<td>${firstRating}<td>${second}<td>${secondRating}<td>${score}${isWeak(couple) && html` <mark>low</mark>`}${choice !== undefined && html`<td>${choice}`}\n`;
  });
  return html`<table class="couples">
<thead><tr><th>Guest<th>Gave<th>${Partner}<th>Gave<th>Score${couples[0].choice !== undefined && html`<th>Choice`}</thead>
<tbody>${rows}</tbody></table>`;
}

function friendList(friends: readonly Friends[]): Markup {
  return html`<h3>Friends</h3><ul>${friends.map(({ first, second }) => html`<li><bdi>${first}</bdi> and <bdi>${second}</bdi></li>`)}</ul>`;
}

function leftOverList(unmatched: readonly Unmatched[], hasFurther: boolean): Markup {
  const items = unmatched.map(({ name, reason }) => html`<li><b><bdi>${name}</bdi></b>: ${reason}</li>`);
  return html`<h3>Left over${hasFurther && ' by the best matching'}</h3><ul>${items}</ul>`;
}
