import { nameKey } from '../../common/names.ts';
import { shareAmong } from '../collections.ts';
import { Names } from '../guests/name-columns.ts';
import type { Columns } from '../options.ts';
import { headersOf, type Table } from '../tables/table.ts';
import { speaksAgainst } from '../vocabulary/phrases.ts';
import { wordsOf } from '../vocabulary/words.ts';
import { ColumnOption } from './column-option.ts';
import { datesShape } from './dates.ts';
import { hasOneDateEach, hasSameFrame } from './events.ts';
import { gridShape, type Top, topOf } from './grid.ts';
import { listShape } from './lists.ts';
import { headingsIn, participantsOf, ratersOf } from './participants.ts';
import { peopleIn } from './people-columns.ts';
import { labelOf, type Shape } from './plan.ts';

/** Who answers about whom in a file's tables. What the answers mean isn't settled yet. */
export interface Shapes {
  readonly shapes: readonly Shape[];
  readonly names: Names;
  /** Everyone who answers, by full and first name, or is across the top of a grid. */
  readonly guests: ReadonlySet<string>;
}

/** Proposes how to read each table, mainly from its cells. */
export function findShapes(tables: readonly Table[], columns: Columns, same: readonly (readonly string[])[]): Shapes {
  const names = new Names(tables);
  for (const spelling of same.flat()) names.texts.add(nameKey(spelling));
  const optionFor = (table: Table): ColumnOption => new ColumnOption(table, columns);
  const tops = tables.map((table) => bestTop(table, names));
  const acrossTops = new Set(tops.flatMap(({ headings }) => headings.map(({ name }) => nameKey(name))));

  const proposed = tables.flatMap((table, at) => shapeOf(table, tops[at], names, acrossTops, optionFor(table)) ?? []);
  const guests = new Set([...proposed.flatMap((shape) => guestsOf(shape, names)), ...same.flat().map(nameKey)]);
  return { shapes: withoutResults(confirmedAmong(proposed, guests), guests), names, guests };
}

function bestTop(table: Table, names: Names): Top & { byBadge: boolean } {
  const byName = topOf(table, names.texts);
  if (byName.known > 1) return { ...byName, byBadge: false };
  const byFirstName = topOf(table, names.firstNames);
  if (byFirstName.known > 1) return { ...byFirstName, byBadge: false };
  const byBadge = names.badges.size === 0 ? byName : topOf(table, names.badges);
  return byBadge.known > byName.known ? { ...byBadge, byBadge: true } : { ...byName, byBadge: false };
}

/** The strongest evidence comes first: guests across the top, then guests in two columns, then anything less. */
function shapeOf(
  table: Table,
  top: Top & { byBadge: boolean },
  names: Names,
  acrossTops: ReadonlySet<string>,
  chosen: ColumnOption,
): Shape | undefined {
  const asGrid = (): Shape | undefined => gridShape(table, top, names, acrossTops, chosen);
  const asDates = (): Shape | undefined => {
    const people = peopleIn(table, names, chosen);
    return people && datesShape(table, people, chosen);
  };
  const asLists = (): Shape | undefined => listShape(table, names, chosen);
  // A badge may be a counter instead, as in "Date 1 rating", unless it is the whole heading or in brackets.
  const isPlain =
    !top.byBadge || top.headings.every(({ column, question }) => question === '' || column.header.endsWith(']'));
  const isGrid = top.known > 1 && isPlain && !chosen.column('rated');
  const attempts = isGrid
    ? [asGrid, asDates, asLists]
    : top.known > 0
      ? [asDates, asGrid, asLists]
      : [asDates, asLists, asGrid];

  let fallback: Shape | undefined;
  for (const attempt of attempts) {
    const shape = attempt();
    if (shape && !shape.unconfirmed) return shape;
    fallback ??= shape;
  }
  return fallback;
}

function guestsOf(shape: Shape, names: Names): string[] {
  const raters = names.in(shape.table).find(({ column }) => column === shape.rater[0]);
  return [...ratersOf(shape), ...headingsIn(shape), ...(raters?.firstNames ?? [])];
}

/** The shapes that the cells confirm. Failing those, a chart's look is enough, so that a refusal can say what it lacks. */
function confirmedAmong(shapes: readonly Shape[], guests: ReadonlySet<string>): Shape[] {
  const confirmed = shapes.filter(({ unconfirmed }) => !unconfirmed);
  const grids = shapes.filter(({ layout, rater }) => layout === 'grid' && rater.length > 0);
  if (confirmed.length > 0) {
    const isOtherHalf = (shape: Shape): boolean =>
      shareAmong(ratersOf(shape), participantsOf(confirmed, guests).rated) > 0.5 &&
      shareAmong(ratersOf(shape), participantsOf(confirmed, guests).raters) < 0.5;
    // A list of guests beside the answers may hold vetoes, so it is kept to be asked about.
    const mayMatter = (shape: Shape): boolean =>
      shape.layout === 'lists' ? !isNamedResult(shape) : shape.layout === 'grid' && isOtherHalf(shape);
    return shapes.filter((shape) => !shape.unconfirmed || mayMatter(shape));
  }
  const twin = grids
    .slice(1, 20)
    .find((grid) => hasSameFrame([participantsOf([grids[0]], guests), participantsOf([grid], guests)]));
  if (twin) return [grids[0], twin];
  return shapes.filter(
    ({ layout, slots, table }) => layout !== 'grid' || slots.length > 1 || table.columns[0].header === '',
  );
}

/** A table that gives each guest one partner, beside one that gives them several, is the result of some matching. */
function withoutResults(shapes: readonly Shape[], guests: ReadonlySet<string>): Shape[] {
  if (shapes.length < 2) return [...shapes];
  const full = shapes.filter((shape) => !hasOneDateEach(shape, guests));
  const isMoreOfTheSame = (shape: Shape): boolean =>
    full.some((other) => headersOf(other.table) === headersOf(shape.table)) && !isNamedResult(shape);
  const kept = shapes.filter((shape) => {
    if (full.includes(shape) || shape.layout === 'grid' || shape.layout === 'lists') return true;
    return full.length === 0 ? !isNamedResult(shape) : isMoreOfTheSame(shape);
  });
  return kept.length > 0 ? kept : [...shapes];
}

function isNamedResult({ table }: Shape): boolean {
  return wordsOf(labelOf(table)).has('results') && !speaksAgainst(labelOf(table));
}
