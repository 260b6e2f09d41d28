import { type DatingEvent, POINT, scoreOf } from '../../matching/model.ts';
import type { Couple } from '../../matching/result.ts';
import type { Terms } from '../terms.ts';
import { html, type Markup } from './html.ts';

/** Past this many columns, a printed map needs smaller type to fit the page. */
const WIDE = 16;

/** Every pair's score, as a number as well as a shade, with the chosen couples starred. */
export function heatMap(event: DatingEvent, couples: readonly Couple[], { couple }: Terms): Markup {
  const { first, second, firstRatings, secondRatings } = event;
  const chosen = cellsOf(event, couples);
  const cell = (index: number): Markup => {
    const score = scoreOf(firstRatings[index], secondRatings[index]) / POINT;
    if (score <= 0) return html`<td class="s0">–</td>`;
    const shade = Math.round(score);
    return chosen.has(index)
      ? html`<td class="s${shade} chosen">★${score}</td>`
      : html`<td class="s${shade}">${score}</td>`;
  };
  const rows = first.names.map((name, row) => {
    const cells = second.names.map((_, column) => cell(row * second.names.length + column));
    return html`<tr><th scope="row">${name}</th>${cells}</tr>\n`;
  });
  return html`<section class="map"><h3>Every pair's score</h3>
<p class="note">★ marks the chosen ${couple}s. A dash means that one of the two gave no rating, or didn't say yes.</p>
<div class="scroll" tabindex="0" role="region" aria-label="Every pair's score in event ${event.name}">
<table class="heat${second.names.length > WIDE && ' wide'}${second.names.some((name) => name.length > 3) && ' turned'}">
<thead><tr><td></td>${second.names.map((name) => html`<th scope="col"><span>${name}</span></th>`)}</tr></thead>
<tbody>${rows}</tbody></table></div></section>`;
}

/** The classic format lets a name repeat within a group, so a couple is found by its ratings as well as its names. */
function cellsOf(
  { first, second, firstRatings, secondRatings, pool }: DatingEvent,
  couples: readonly Couple[],
): Set<number> {
  const cells = new Set<number>();
  const taken = new Set<number>();
  let row = -1;
  for (const couple of couples) {
    row = first.names.indexOf(couple.first, row + 1);
    const start = row * second.names.length;
    const column = second.names.findIndex(
      (name, index) =>
        name === couple.second &&
        !taken.has(index) &&
        firstRatings[start + index] / POINT === couple.firstRating &&
        secondRatings[start + index] / POINT === couple.secondRating,
    );
    taken.add(column);
    cells.add(start + column);
    if (pool) cells.add(column * second.names.length + row);
  }
  return cells;
}
