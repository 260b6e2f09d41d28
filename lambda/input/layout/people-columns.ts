import { nameKey } from '../../common/names.ts';
import { bestOf, shareOf } from '../collections.ts';
import type { Cell } from '../containers/cell.ts';
import { isHeadedName } from '../guests/identity.ts';
import { Candidate, type Names } from '../guests/name-columns.ts';
import { firstNameOf, indexOfNames, isAmong } from '../guests/name-index.ts';
import { type Column, sureness, type Table } from '../tables/table.ts';
import type { HeaderKind } from '../vocabulary/header-kinds.ts';
import { withoutCounter } from '../vocabulary/phrases.ts';
import { MOST_WORDS } from './answer-kinds.ts';
import type { ColumnOption } from './column-option.ts';
import { followsName } from './roles.ts';

const SAMPLE_ROWS = 20_000;
const MOST_NUMERIC_CANDIDATES = 12;
/** A column holds people if at least this share of its names turn up under another header. */
const TURNS_UP = 0.3;
const ABOUT_SOMETHING_ELSE = ['event', 'round', 'group', 'seeks', 'time', 'detail', 'rating'] as const;

/** The columns that say who answered, and about whom. */
export interface PeopleColumns {
  readonly rater: Candidate;
  readonly rated: readonly Candidate[];
  readonly confirmed: boolean;
}

/** Finds the people in a table that names them in its cells: first by the cells, and then by the headers. */
export function peopleIn(table: Table, names: Names, chosen: ColumnOption): PeopleColumns | undefined {
  const all = names.in(table).filter(({ column }) => !chosen.isTaken(column, 'rater', 'rated'));
  const parts = all.flatMap(({ columns }) => (columns.length > 1 ? columns : []));
  const likely = all
    .filter(({ columns, column }) => !isAboutSomethingElse(column) && (columns.length > 1 || !parts.includes(column)))
    .sort((a, b) => a.column.index - b.column.index);
  const holding = (holds: Column['holds']): Candidate[] => likely.filter(({ column }) => column.holds === holds);
  const found =
    byNamesThatTurnUp(holding('text'), names) ??
    byHeaders(likely.filter(({ column }) => column.holds !== 'contacts')) ??
    byAnswersComingBack(holding('numbers').slice(0, 5 * MOST_NUMERIC_CANDIDATES)) ??
    byNamesThatTurnUp(holding('contacts'), names) ??
    byHeaders(likely) ??
    byPlace(holding('text'), names);

  const [rater, rated] = (['rater', 'rated'] as const).map((role) => {
    const column = chosen.column(role);
    return column && (likely.find((candidate) => candidate.column === column) ?? new Candidate(table, [column]));
  });
  if (!rater && !rated) return found;
  const rest = (found ? [found.rater, ...found.rated] : holding('text')).filter(
    (own) => own.column !== rater?.column && own.column !== rated?.column,
  );
  const own = rater ?? rest.shift();
  const others = rated ? sameFamily(rated, likely, own) : rest;
  return own && others.length > 0
    ? { rater: own, rated: others, confirmed: Boolean(rated ?? found?.confirmed) }
    : undefined;
}

/** The share of the pairs in a table's first rows that are also there the other way round. */
export function comingBack(rater: Candidate, rated: readonly Candidate[]): number {
  const pairs = new Map<string, Set<string>>();
  const sample: [Cell, Cell][] = [];
  for (const row of rater.table.rows.subarray(0, SAMPLE_ROWS / rated.length)) {
    for (const other of rated) if (!other.at(row).isBlank) sample.push([rater.at(row), other.at(row)]);
  }
  for (const [from, to] of sample) pairs.set(from.key, (pairs.get(from.key) ?? new Set<string>()).add(to.key));
  const different = [...pairs.values()].reduce((sum, set) => sum + set.size, 0);
  // Two columns of ratings come back by chance, but they repeat themselves, and people's pairs don't.
  const fresh = different / Math.max(1, sample.length);
  return fresh * shareOf(sample, ([from, to]) => from.key !== to.key && pairs.get(to.key)?.has(from.key) === true);
}

function isAboutSomethingElse({ headerKinds }: Column): boolean {
  return (
    !headerKinds.has('rater') && !headerKinds.has('rated') && ABOUT_SOMETHING_ELSE.some((kind) => headerKinds.has(kind))
  );
}

function byNamesThatTurnUp(candidates: readonly Candidate[], names: Names): PeopleColumns | undefined {
  const all = candidates.filter((candidate) => names.turnUp(candidate) >= TURNS_UP);
  // The words of a scale turn up under several headers too.
  const words = all.filter((own) => !hasHeader(own) && all.some((other) => areScales(own, other)));
  const turning = candidates.length - words.length >= 2 ? all.filter((own) => !words.includes(own)) : all;
  const most = Math.max(0, ...turning.map((own) => own.names.length));
  // A guest's gender turns up under whom they seek, but there are too few of those to be people.
  const isFew = ({ names: { length } }: Candidate): boolean => length <= 3 && length < most;
  const guests = indexOfNames(turning.flatMap((own) => (isFew(own) ? [] : own.names)));
  const people = turning.filter(
    (own) => !isFew(own) || hasHeader(own) || own.names.some((name) => isAmong(name, guests)),
  );
  const rater =
    surest(people, 'rater') ??
    people.find(isHeadedName) ??
    people.find((own) => !own.column.headerKinds.has('rated') && isAlone(own, people)) ??
    people[0];
  const rated = people.filter((own) => own !== rater && !repeats(own, rater));
  return rated.length > 0 ? { rater, rated, confirmed: true } : undefined;
}

/** Two columns of the same few words, which often agree on a row. Nobody rates themselves. */
function areScales(a: Candidate, b: Candidate): boolean {
  if (a === b || a.names.length > MOST_WORDS || a.isUnique) return false;
  const agree = shareOf(a.table.rows.subarray(0, SAMPLE_ROWS), (row) => !a.at(row).isBlank && a.at(row) === b.at(row));
  return agree > 0.1 && agree < 1 && sameFamily(a, [a, b]).length === 1;
}

function byHeaders(candidates: readonly Candidate[]): PeopleColumns | undefined {
  const rated =
    surest(candidates, 'rated') ??
    candidates.find(({ column }) => /\b(partner|date|their)\b.*\b(name|badge|number)\b/i.test(column.header));
  const others = candidates.filter((own) => own !== rated);
  const alike = others.filter(({ column }) => column.holds === rated?.column.holds);
  const rater =
    surest(alike, 'rater') ?? surest(alike, 'badge') ?? surest(others, 'rater') ?? others.find(isHeadedName);
  return rater && rated && { rater, rated: sameFamily(rated, candidates, rater), confirmed: true };
}

/** Badge numbers look like any others, but only between people does nearly every pair come back. */
function byAnswersComingBack(candidates: readonly Candidate[]): PeopleColumns | undefined {
  const families = candidates
    .map((first) => sameFamily(first, candidates))
    .filter((family, at) => family[0] === candidates[at]);
  const few = families.slice(0, MOST_NUMERIC_CANDIDATES);
  const readings = few
    .filter((family) => family.length === 1)
    .flatMap(([rater]) =>
      few.filter((rated) => rated[0] !== rater).map((rated) => ({ rater, rated, share: comingBack(rater, rated) })),
    );
  const [best] = readings.sort((a, b) => b.share - a.share);
  return best?.share > 0.7 ? { rater: best.rater, rated: best.rated, confirmed: true } : undefined;
}

/**
 * The first two columns of text. They are surely people if both turn up elsewhere and one name has several dates, as
 * where a side is too small to be told from a gender. Otherwise they may be couples, with both answers on a row.
 */
function byPlace([rater, rated]: readonly Candidate[], names: Names): PeopleColumns | undefined {
  if (!rated) return undefined;
  const bothTurnUp = [rater, rated].every((own) => names.turnUp(own) >= TURNS_UP);
  const confirmed = bothTurnUp && followsName(rater.table, rated.column, rater.columns) === 'no';
  return { rater, rated: [rated], confirmed };
}

function hasHeader({ column: { headerKinds } }: Candidate): boolean {
  return headerKinds.has('rater') || headerKinds.has('rated');
}

/** "Partner", "Partner2" and "Partner3" are one family. */
function sameFamily(member: Candidate, candidates: readonly Candidate[], except?: Candidate): Candidate[] {
  const stem = withoutCounter(member.column.header);
  const family = candidates.filter(
    (own) => own.column !== except?.column && stem !== '' && withoutCounter(own.column.header) === stem,
  );
  return family.includes(member) ? family : [member];
}

function isAlone(candidate: Candidate, candidates: readonly Candidate[]): boolean {
  return candidates.length === 2 || sameFamily(candidate, candidates).length === 1;
}

/** Whether a column says the same as another, as a form's own "Name" does beside "Your name". */
function repeats(candidate: Candidate, other: Candidate): boolean {
  const rows = candidate.table.rows.subarray(0, SAMPLE_ROWS);
  const isShorter = candidate.looks.full > 0.5 !== other.looks.full > 0.5;
  const firstOf = (own: Candidate, row: number): string =>
    isShorter ? nameKey(firstNameOf(own.at(row).text)) : own.at(row).key;
  return (
    !candidate.column.headerKinds.has('rated') &&
    shareOf(rows, (row) => firstOf(candidate, row) === firstOf(other, row)) > 0.7
  );
}

function surest(candidates: readonly Candidate[], kind: HeaderKind): Candidate | undefined {
  return bestOf(candidates, ({ column }) => (column.headerKinds.has(kind) ? sureness(column, kind) : 0));
}
