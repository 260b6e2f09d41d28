import { groupBy } from '../collections.ts';
import type { Cell } from '../containers/cell.ts';
import type { Candidate, Names } from '../guests/name-columns.ts';
import { type Column, countsOf, type Table } from '../tables/table.ts';
import {
  asksForRemarks,
  asksSomethingElse,
  counterIn,
  headsAList,
  senseOf,
  speaksAgainst,
  withoutCounter,
} from '../vocabulary/phrases.ts';
import { wordsOf } from '../vocabulary/words.ts';
import type { ColumnOption } from './column-option.ts';
import { columnsUsedBy, labelOf, type Shape, type Slot, type Topic } from './plan.ts';

const BADGES = /^[\d\s,;.#&/+-]+$/;
const SEPARATOR = /([,;|/&+\n\r、，]|\s(?:and|und|et|y)\s)/;
const SAMPLE_ROWS = 2_000;
const MOST_RATERS = 8;

type Beside = Pick<Shape, 'table' | 'rater' | 'slots'>;

/** The names in a list. A name may itself hold a comma or an "and", so the longest known name is taken first. */
export function namesInList({ sheet }: Table, cell: Cell, guests: ReadonlySet<string>): Cell[] {
  if (guests.has(cell.key)) return [cell];
  if (cell.isBlank) return [];
  if (BADGES.test(cell.text)) return (cell.text.match(/\d+/g) ?? []).map((badge) => sheet.cellFor(badge));
  const parts = cell.raw.split(SEPARATOR);
  const names: Cell[] = [];
  for (let at = 0; at < parts.length; at += 2) {
    const joined = sheet.cellFor(
      parts
        .slice(at, at + 3)
        .join('')
        .trim(),
    );
    const isOneName = at + 2 < parts.length && guests.has(joined.key);
    const name = isOneName ? joined : withoutBadge(sheet.cellFor(parts[at].trim()));
    if (isOneName) at += 2;
    if (guests.has(name.key) || !name.isBlank) names.push(name);
  }
  // "No, thanks" names nobody, unless there is a guest called No.
  return cell.said === 'no' && !guests.has(names[0]?.key) ? [] : names;

  function withoutBadge(name: Cell): Cell {
    const bare = sheet.cellFor(name.text.replace(/^#?\d+\W+|\W+\d+\)?$|\.$/g, ''));
    return !guests.has(name.key) && guests.has(bare.key) ? bare : name;
  }
}

/** A table in which each guest names others: in a list, or in a column for each choice. */
export function listShape(table: Table, names: Names, chosen: ColumnOption): Shape | undefined {
  const named = chosen.column('rater');
  const raters = names
    .in(table)
    .filter(({ column }) => (named ? column === named : !headsAList(column.header) && !isSeating(column.header)));
  const likeliest = raters.slice(0, MOST_RATERS).sort((a, b) => doubtAbout(a) - doubtAbout(b));
  for (const rater of likeliest) {
    const slots = listSlots({ table, rater: rater.columns, slots: [] }, guestsBeside(rater, names), chosen);
    const isAsked = slots.some(({ column }) => headsAList(column.header) || column === chosen.column('decision'));
    // Beside other tables the raters must be guests, or any column of a roster would pass for them.
    const isLikely = names.outside(table).length > 0 ? names.turnUpOutside(rater) : rater.isUnique;
    if (slots.length > 0 && (isAsked || isLikely))
      return { table, layout: 'lists', rater: rater.columns, slots, notes: [], unconfirmed: !isAsked };
  }
  return undefined;
}

/** The lists of guests among the columns that a shape leaves unused. What each means is settled later. */
export function listSlots(shape: Beside, guests: ReadonlySet<string>, chosen: ColumnOption): Slot[] {
  const used = columnsUsedBy(shape);
  const free = shape.table.columns.filter(
    (column) => !used.has(column) && !chosen.isTaken(column, 'decision', 'rated'),
  );
  const isNamed = (column: Column): boolean => column === chosen.column('decision');
  return familiesOf(free.filter((column) => isNamed(column) || mayHoldAList(shape, column)))
    .filter((topic) => topic.columns.some(isNamed) || namesGuests(shape, topic, guests))
    .flatMap((topic) =>
      topic.columns.map((column): Slot => ({ column, about: { list: column }, gives: 'decision', topic })),
    );
}

/** How many of the names under some columns are other guests, and whether any cell has more than one. */
export function namesUnder(
  { table, rater }: Pick<Shape, 'table' | 'rater'>,
  columns: readonly Column[],
  guests: ReadonlySet<string>,
  mostRows = SAMPLE_ROWS,
): { all: number; known: number; several: boolean } {
  const found = { all: 0, known: 0, several: false };
  for (const row of table.rows.subarray(0, mostRows)) {
    const own = table.sheet.cell(row, rater[0].index).key;
    for (const { index } of columns) {
      const names = namesInList(table, table.sheet.cell(row, index), guests);
      const known = names.filter(({ key }) => key !== own && guests.has(key)).length;
      found.all += names.length;
      found.known += known;
      found.several ||= known > 1;
    }
  }
  return found;
}

/** The raters' column is most likely the one headed so, and least likely a form's own id or one of a numbered run. */
function doubtAbout({ column: { header, headerKinds } }: Candidate): number {
  if (/^id$/i.test(header)) return 3;
  if (counterIn(header) !== undefined) return 2;
  return headerKinds.has('rater') || headerKinds.has('badge') ? 0 : 1;
}

/** "Choice 1" and "Choice 2" are one topic, so a late choice counts even if it names nobody who responded. */
function familiesOf(columns: readonly Column[]): Topic[] {
  const isChoice = (header: string): boolean =>
    wordsOf(header).has('choice') && ['wish', 'unknown'].includes(senseOf(header));
  const families = groupBy(columns, ({ header }) =>
    isChoice(header) ? 'choice' : withoutCounter(header).toLowerCase(),
  );
  return [...families.values()].map((own) => ({
    title: own.length > 1 ? withoutCounter(own[0].header) : own[0].header,
    columns: own,
  }));
}

function mayHoldAList({ table, slots }: Beside, column: Column): boolean {
  const { holds, counts, header } = column;
  const mayBeBadges = holds === 'numbers' && (slots.length === 0 || counts.text > 0 || headsAList(header));
  // There are guests called X and Y.
  if (!(holds === 'text' || holds === 'decisions' || mayBeBadges) || hasOtherRole(column)) return false;
  if (speaksAgainst(header) || speaksAgainst(labelOf(table))) return true;
  return !asksSomethingElse(header) && (!isSeating(header) || headsAList(header) || wordsOf(header).has('open'));
}

/** Who sat opposite whom is not who liked whom. */
function isSeating(heading: string): boolean {
  const words = wordsOf(heading);
  return words.has('seating') || (words.has('date') && counterIn(heading) !== undefined);
}

function namesGuests(shape: Beside, { title, columns }: Topic, guests: ReadonlySet<string>): boolean {
  const { all, known, several } = namesUnder(shape, columns, guests);
  // The only name in a list of vetoes may be a nickname.
  const isSparse = 2 * countsOf(columns).text <= shape.table.rows.length;
  if (speaksAgainst(title) && columns[0].holds === 'text' && isSparse && !wordsOf(title).has('harmless')) return true;
  // With no other answers, several names in a cell are picks, even if all are nicknames.
  const mayBeNicknames = shape.slots.length === 0 && all > countsOf(columns).text && !asksForRemarks(title);
  if (headsAList(title)) return columns[0].holds === 'text' ? known > 0 || mayBeNicknames : known > all / 2;
  // Any small numbers pass for badges, so without a heading's word they need a rater who is surely one.
  const { headerKinds } = shape.rater[0];
  const areSurelyNames =
    columns[0].holds !== 'numbers' || several || headerKinds.has('rater') || headerKinds.has('badge');
  return areSurelyNames && known > all / 3;
}

/** Other guests' names under "No" or "Contact" are a list, though numbers there are badges or phones. */
function hasOtherRole({ headerKinds, holds }: Column): boolean {
  const allowed = ['rated', 'seeks', 'rating', ...(holds === 'text' ? ['badge', 'contact', 'rater'] : [])];
  return [...headerKinds.keys()].some((kind) => !allowed.includes(kind));
}

/** The raters themselves, and those of the file's other tables. */
function guestsBeside(rater: Candidate, names: Names): Set<string> {
  const elsewhere = names.outside(rater.table).filter(({ column }) => !headsAList(column.header));
  const alike = elsewhere.filter(
    ({ column, isUnique }) =>
      column.headerKinds.has('badge') || (column.holds === rater.column.holds && (isUnique || column.holds === 'text')),
  );
  return new Set([...[rater, ...alike].flatMap(({ keys }) => [...keys]), ...rater.firstNames]);
}
