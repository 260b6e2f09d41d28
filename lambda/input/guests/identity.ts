// Which of a table's columns say whose each row is. It goes by the cells and the headings, and not by their order.

import { bestOf, shareOf } from '../collections.ts';
import type { Identity } from '../layout/plan.ts';
import { type Column, distinctIn, sureness, type Table } from '../tables/table.ts';
import { asksForBadge, asksForRemarks, asksSomethingElse, isAboutTheDate, namePartOf } from '../vocabulary/phrases.ts';
import { holdsHandles } from './contacts.ts';
import { Candidate, type Names } from './name-columns.ts';

const MOST_PAIRED = 4;
/** What a heading and the look of the cells count for, where a perfect fit counts for 1. */
const WEIGHT = { fullName: 0.45, name: 0.3, badge: 0.2, cells: 0.05 };

/**
 * The column that the answers call guests by: the option's, or else the one that they fit best. `fitOf` is from 0 to 1.
 * Headings and the look of the cells decide where the fit doesn't.
 */
export function keyColumnOf(
  table: Table,
  candidates: readonly Candidate[],
  fitOf: (candidate: Candidate) => number,
  named?: Column,
): Candidate | undefined {
  if (named) return candidates.find(({ column }) => column === named) ?? new Candidate(table, [named]);
  const byHeading = (candidate: Candidate): number => {
    if (!isHeadedName(candidate)) return asksForBadge(candidate.column.header) ? WEIGHT.badge : 0;
    return candidate.columns.length > 1 && candidates.includes(candidate) ? WEIGHT.fullName : WEIGHT.name;
  };
  const weightOf = (candidate: Candidate): number => {
    const { column, looks, isUnique } = candidate;
    const evidence = fitOf(candidate) + byHeading(candidate);
    const isPlausible =
      byHeading(candidate) > 0 || evidence >= 0.5 || column.holds !== 'numbers' || column === table.columns[0];
    const byCells = looks.full + looks.single + Number(isUnique) + (column.holds === 'text' ? 0.4 : 0.2);
    return isPlausible ? evidence + WEIGHT.cells * byCells : 0;
  };
  const own = candidates.filter(({ column }) => column.holds !== 'numbers' || !isFormId(table, column));
  return bestOf([...own, ...unheadedPairs(own)], weightOf);
}

/** `free` are the columns that are about the row's guest, and have no other role. */
export function identityOf(keyed: Candidate, free: readonly Column[], names: Names, isNamed = false): Identity {
  const { table, columns: key } = keyed;
  const own = names.in(table).filter(({ columns }) => columns.every((column) => [...key, ...free].includes(column)));
  const isKeyAName =
    key[0].holds === 'text' && (isHeadedName(keyed) || (!isCode(keyed) && !holdsHandles(table, key[0])));
  // An organiser who names a column wants guests shown by it, unless it holds badges.
  const isKeyShown = isNamed && key[0].holds !== 'numbers';
  const mayBeShown = (candidate: Candidate): boolean =>
    (isHeadedName(candidate) && !isCode(candidate)) || (!isKeyAName && isUnheadedName(candidate));
  const showable = [...(isKeyAName ? [keyed] : []), ...own.filter((other) => other !== keyed && mayBeShown(other))];
  const shown = isKeyShown ? keyed : bestOf(showable, fullnessOf);

  const others = own.filter(({ columns, column }) => columns.length === 1 && !key.includes(column));
  // A number that changes between a guest's rows is no badge.
  const isBadge = (other: Candidate): boolean =>
    asksForBadge(other.column.header) &&
    isCode(other) &&
    other.column.holds !== 'contacts' &&
    !isFormId(table, other.column) &&
    new Candidate(table, [...key, other.column]).names.length <= 1.25 * keyed.names.length + 1;
  const badge = isKeyAName ? bestOf(others.filter(isBadge), ({ column }) => sureness(column, 'badge'))?.column : key[0];
  const isAlias = (candidate: Candidate): boolean =>
    candidate.column.holds === 'text' &&
    !shown?.columns.includes(candidate.column) &&
    (isHeadedName(candidate) || (isCode(candidate) && candidate.isUnique));
  return { name: shown?.columns ?? [], badge, aliases: others.filter(isAlias).map(({ column }) => column) };
}

/** A form numbers its responses as they come, which has nothing to do with the guests' badges. */
function isFormId(table: Table, { header }: Column): boolean {
  const isTimestamp = (column: Column): boolean =>
    column.headerKinds.has('time') || (column.holds === 'times' && distinctIn(table, [column], 2).length > 1);
  return /^((response|submission) )?id$|^#$/i.test(header) && table.columns.some(isTimestamp);
}

export function isHeadedName({ column }: Candidate): boolean {
  const isAName = namePartOf(column.header) !== undefined && !isAboutTheDate(column.header);
  return column.holds === 'text' ? isAName : column.headerKinds.has('rater');
}

function isUnheadedName({ table, column, looks, isUnique }: Candidate): boolean {
  const hasOtherRole = column.headerKinds.size > 0 || asksSomethingElse(column.header) || asksForRemarks(column.header);
  return isUnique && looks.full + looks.single > 0.7 && !hasOtherRole && !holdsHandles(table, column);
}

/** Numbers, or one word with a digit in it, such as "M4". */
function isCode({ names }: Candidate): boolean {
  return shareOf(names.slice(0, 100), ({ text }) => /^\S*\d\S*$/.test(text)) > 0.5;
}

/** A full name is shown before a first name, and a name that every row has before one that few have. */
function fullnessOf({ table, column, looks }: Candidate): number {
  const part = namePartOf(column.header);
  const filled = column.counts.text / table.rows.length;
  return 2 * filled + (looks.full > 0.5 ? 1 : 0) - (part === 'last' ? 0.5 : 0);
}

/** Two columns of single words may be first and last names, under headings in any language. */
function unheadedPairs(candidates: readonly Candidate[]): Candidate[] {
  if (candidates.some(({ columns }) => columns.length > 1)) return [];
  const singles = candidates.filter(({ looks }) => looks.single > 0.6).slice(0, MOST_PAIRED);
  return singles.flatMap((first) =>
    singles.filter((last) => last !== first).map((last) => new Candidate(first.table, [first.column, last.column])),
  );
}

/** Whether its heading says that it names the row's own guest. Names under "No" are noes, and not badges. */
export function isOwnName(candidate: Candidate): boolean {
  return isHeadedName(candidate) || (asksForBadge(candidate.column.header) && isCode(candidate));
}
