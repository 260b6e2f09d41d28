import { nameKey } from '../../common/names.ts';
import { shareAmong } from '../collections.ts';
import type { Cell } from '../containers/cell.ts';
import { isOwnName } from '../guests/identity.ts';
import { type Candidate, Names } from '../guests/name-columns.ts';
import { firstNameOf, indexOfNames, isFullName, type NameIndex, spellingOf } from '../guests/name-index.ts';
import type { Columns } from '../options.ts';
import { headersOf, type Table } from '../tables/table.ts';
import { headsAList, namePartOf, speaksAgainst } from '../vocabulary/phrases.ts';
import { wordsOf } from '../vocabulary/words.ts';
import { ColumnOption } from './column-option.ts';
import { datesShape } from './dates.ts';
import { hasOneDateEach, hasSameFrame } from './events.ts';
import { gridShape, type Top, topOf } from './grid.ts';
import type { Heading } from './headings.ts';
import { listShape } from './lists.ts';
import { participantsOf, ratersOf } from './participants.ts';
import { peopleIn } from './people-columns.ts';
import { labelOf, type Shape } from './plan.ts';

/** Who answers about whom in a file's tables. What the answers mean isn't decided yet. */
export interface Shapes {
  readonly shapes: readonly Shape[];
  readonly names: Names;
  /** Everyone who has a row, or is across the top of a grid. */
  readonly guests: NameIndex<string>;
}

/** Proposes how to read each table, mainly from its cells. */
export function findShapes(tables: readonly Table[], columns: Columns, spellings: readonly Cell[]): Shapes {
  const names = new Names(tables);
  for (const spelling of spellings) names.texts.add('', spelling);
  const tops = tables.map((table) => bestTop(table, names));
  const headings = tops.flatMap((top) => top.headings.map(({ name }) => spellingOf(name)));
  const acrossTops = indexOfNames(headings);
  const proposed = tables.flatMap(
    (table, at) => shapeOf(table, tops[at], names, acrossTops, new ColumnOption(table, columns)) ?? [],
  );

  const isAnotherName = (own: Candidate): boolean =>
    isOwnName(own) && own.isUnique && namePartOf(own.column.header) !== 'last';
  const others = tables
    .flatMap((table) => names.in(table).filter(isAnotherName))
    .flatMap((candidate) => candidate.names);
  const rated = proposed.flatMap(({ slots }) =>
    slots.flatMap(({ about }) => ('heading' in about ? about.heading : [])),
  );
  const guests = indexOfNames([...proposed.flatMap(ratersOf), ...others, ...rated, ...spellings]);
  return { shapes: withoutResults(confirmedAmong(proposed, guests), guests), names, guests };
}

/** Headings are tried as whole names, then as short ones, and then as badges. */
function bestTop(table: Table, { texts, badges }: Names): Top & { byBadge: boolean } {
  const isText = (name: string): boolean => texts.exactly(nameKey(name)).length > 0;
  const byName = topOf(table, isText);
  const byShortName = topOf(
    table,
    (name) => texts.has(spellingOf(name)) || (isFullName(name) && isText(firstNameOf(name))),
  );
  const best = byShortName.known > Math.max(1, 2 * byName.known) ? byShortName : byName;
  const byBadge = best.known > 1 ? best : topOf(table, (name) => badges.has(spellingOf(name)));
  return byBadge.known > best.known ? { ...byBadge, byBadge: true } : { ...best, byBadge: false };
}

/** The strongest evidence comes first: guests across the top, then guests in two columns, then anything less. */
function shapeOf(
  table: Table,
  top: Top & { byBadge: boolean },
  names: Names,
  acrossTops: NameIndex<string>,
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
    : top.known > 0 && !top.headings.some(isNumberedPick)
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

/** The shapes that the cells confirm. Failing those, a chart's look is enough, so that a refusal can say what it lacks. */
function confirmedAmong(shapes: readonly Shape[], guests: NameIndex<string>): Shape[] {
  const confirmed = shapes.filter(({ unconfirmed }) => !unconfirmed);
  const grids = shapes.filter(({ layout, rater }) => layout === 'grid' && rater.length > 0);
  if (confirmed.length > 0) {
    const isOtherHalf = (shape: Shape): boolean => {
      const [own, others] = [[shape], confirmed].map((some) => participantsOf(some, guests));
      return shareAmong(own.raters, others.rated) > 0.5 && shareAmong(own.raters, others.raters) < 0.5;
    };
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
function withoutResults(shapes: readonly Shape[], guests: NameIndex<string>): Shape[] {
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

/** "Yes 2" over badges is a guest's second pick, and no answer about guest 2. */
function isNumberedPick({ column, question }: Heading): boolean {
  return headsAList(question) && column.counts.greatest > 1;
}
