import { groupBy, sumOf } from '../collections.ts';
import type { Cell } from '../containers/cell.ts';
import { isOwnName, keyColumnOf } from '../guests/identity.ts';
import { Candidate, type Names } from '../guests/name-columns.ts';
import { indexOfNames, isAmong, type NameIndex, type Spelling, spellingOf } from '../guests/name-index.ts';
import { type Column, countsOf, sampleOf, type Table } from '../tables/table.ts';
import {
  asksForBadge,
  asksForRemarks,
  asksSomethingElse,
  asksWhoMet,
  counterIn,
  headsAList,
  senseOf,
  speaksAgainst,
  withoutCounter,
} from '../vocabulary/phrases.ts';
import { wordsOf } from '../vocabulary/words.ts';
import type { ColumnOption } from './column-option.ts';
import { columnsUsedBy, labelOf, nameAt, type Shape, type Slot, type Topic } from './plan.ts';

const BADGES = /^[\d\s,;.#&/+-]+$/;
const SEPARATOR = /([,;|/&+\n\r、，]|\s(?:and|und|et|y)\s)/;
const MOST_RATERS = 8;

type Beside = Pick<Shape, 'table' | 'rater' | 'slots'>;

/** The names in a list. A name may itself hold a comma or an "and", so the longest known name is taken first. */
export function namesInList({ sheet }: Table, cell: Cell, guests: NameIndex<string>): Cell[] {
  const isGuest = ({ key }: Spelling): boolean => guests.exactly(key).length > 0;
  // Spaces don't count in a name, but "1 2" isn't badge 12.
  if (isGuest(cell) && (cell.kind === 'contact' || !/\d\s+\d/.test(cell.text))) return [cell];
  if (cell.isBlank) return [];
  if (BADGES.test(cell.text)) return (cell.text.match(/\d+/g) ?? []).map((badge) => sheet.cellFor(badge));
  const parts = cell.raw.split(SEPARATOR);
  const partAt = (start: number): Cell => sheet.cellFor(parts[start].trim());
  const names: Cell[] = [];
  for (let at = 0; at < parts.length; at += 2) {
    const joined = spellingOf(parts.slice(at, at + 3).join(''));
    // "Lee, Ann" is Ann Lee, unless there is a Lee as well.
    const mayBeTurnedRound = parts[at + 1] === ',' && !partAt(at).text.includes(' ') && !guests.has(partAt(at));
    const isOneName = at + 2 < parts.length && (isGuest(joined) || (mayBeTurnedRound && guests.has(joined)));
    const name = isOneName ? sheet.cellFor(joined.text.trim()) : partAt(at);
    if (isOneName) at += 2;
    if (isGuest(name) || !name.isBlank) names.push(...(isGuest(name) ? [name] : guestsWithin(name)));
  }
  // "No, thanks" names nobody, unless there is a guest called No.
  return cell.said === 'no' && !names.slice(0, 1).some(isGuest) ? [] : names;

  /** A name with a badge or a full stop beside it, or several with only spaces between. */
  function guestsWithin(name: Cell): Cell[] {
    const bare = sheet.cellFor(name.text.replace(/^#?\d+\W+|\W+\d+\)?$|\.$/g, ''));
    const hasOwnBadge = /\d/.test(name.text) && guests.find(bare).length > 1;
    if (guests.has(bare) && !hasOwnBadge) return [bare];
    const words = parts.length === 1 ? name.text.split(' ').map((word) => sheet.cellFor(word)) : [name];
    return !guests.has(name) && words.every(isGuest) ? words : [name];
  }
}

/** A table in which each guest names others. Its guests are in the column under which the most picks find one. */
export function listShape(table: Table, names: Names, chosen: ColumnOption): Shape | undefined {
  const besideOf = (rater: Candidate): Beside => ({ table, rater: rater.columns, slots: [] });
  const picksFound = (rater: Candidate): number => {
    // A sample is enough to choose by.
    const [shape, guests] = [{ ...besideOf(rater), table: sampleOf(table, 50) }, guestsBeside(rater, names)];
    const sure = listSlots(shape, guests, chosen).filter(({ topic }) => !mayBeOtherNumbers(topic));
    return namesUnder(
      shape,
      sure.map(({ column }) => column),
      guests,
    ).known;
  };
  const named = chosen.column('rater');
  const candidates = names
    .in(table)
    .filter(({ column }) => named || (!headsAList(column.header) && !isSeating(column.header)));
  const likeliest = candidates
    .toSorted((a, b) => b.names.length - a.names.length)
    .slice(0, named ? Infinity : MOST_RATERS);
  const most = named ? 1 : Math.max(1, ...likeliest.map(picksFound));
  const rater = keyColumnOf(
    table,
    candidates.filter((own) => likeliest.includes(own)),
    (own) => picksFound(own) / most,
    named,
  );
  if (!rater) return undefined;

  const slots = listSlots(besideOf(rater), guestsBeside(rater, names), chosen);
  const isAsked = slots.some(({ column }) => headsAList(column.header) || column === chosen.column('decision'));
  // Beside other tables the raters must be guests, or any column of a roster would pass for them.
  const elsewhere = indexOfNames(names.outside(table).flatMap((other) => other.names));
  const isLikely =
    names.outside(table).length > 0 ? rater.names.some((name) => isAmong(name, elsewhere)) : rater.isUnique;
  if (slots.length === 0 || !(isAsked || isLikely)) return undefined;
  return { table, layout: 'lists', rater: rater.columns, slots, notes: [], unconfirmed: !isAsked };
}

/** The lists of guests among the columns that a shape leaves unused. What each means is decided later. */
export function listSlots(shape: Beside, guests: NameIndex<string>, chosen: ColumnOption): Slot[] {
  const used = columnsUsedBy(shape);
  const free = shape.table.columns.filter(
    (column) => !used.has(column) && !chosen.isTaken(column, 'decision', 'rated'),
  );
  const isNamed = (column: Column): boolean => column === chosen.column('decision');
  const topics = familiesOf(free.filter((column) => isNamed(column) || mayHoldAList(shape, column))).filter(
    (topic) => topic.columns.some(isNamed) || namesGuests(shape, topic, guests),
  );
  const sure = topics.filter((topic) => topic.columns.some(isNamed) || !mayBeOtherNumbers(topic));
  return (sure.length + shape.slots.length > 0 ? sure : topics).flatMap((topic) =>
    topic.columns.map((column): Slot => ({ column, about: { list: column }, gives: 'decision', topic })),
  );
}

/** Any small numbers pass for badges. One to a cell, under a heading that says nothing, they may as well be scores. */
function mayBeOtherNumbers({ title, columns: [{ holds, counts }, ...more] }: Topic): boolean {
  return more.length === 0 && holds === 'numbers' && counts.text === 0 && title !== '' && !headsAList(title);
}

/** How many of the names under some columns are other guests, and whether any cell has more than one. */
export function namesUnder(
  { table, rater }: Omit<Beside, 'slots'>,
  columns: readonly Column[],
  guests: NameIndex<string>,
): { all: number; known: number; several: boolean } {
  const found = { all: 0, known: 0, several: false };
  for (const row of sampleOf(table).rows) {
    const own = nameAt(row, rater).key;
    for (const { index } of columns) {
      const names = namesInList(table, table.sheet.cell(row, index), guests);
      const known = sumOf(names, (name) => (guests.find(name).some((key) => key !== own) ? guests.fitOf(name) : 0));
      found.all += names.length;
      found.known += known;
      found.several ||= known > 1;
    }
  }
  return found;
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
  const mayBeAddresses = holds === 'contacts' && headsAList(header) && !wordsOf(header).has('details');
  // There are guests called X and Y.
  const mayBeNames = holds === 'text' || holds === 'decisions' || mayBeBadges || mayBeAddresses;
  if (!mayBeNames || hasOtherRole(column) || isOwnName(new Candidate(table, [column]))) return false;
  if (speaksAgainst(header) || speaksAgainst(labelOf(table))) return true;
  return !asksWhoMet(header) && (!isSeating(header) || headsAList(header) || wordsOf(header).has('open'));
}

/** Who sat opposite whom is not who liked whom. */
function isSeating(heading: string): boolean {
  const words = wordsOf(heading);
  return words.has('seating') || (words.has('date') && counterIn(heading) !== undefined);
}

function namesGuests(shape: Beside, { title, columns }: Topic, guests: NameIndex<string>): boolean {
  const written = sampleOf(shape.table).rows.filter((row) => columns.some((column) => !column.at(row).isEmpty));
  const sample = sampleOf({ ...shape.table, rows: written }, 200);
  const { all, known, several } = namesUnder({ ...shape, table: sample }, columns, guests);
  const { text } = countsOf(columns);
  const cells = sumOf([...sample.rows], (row) => columns.filter((column) => !column.at(row).isBlank).length);
  // The only name in a list of vetoes may be a nickname.
  const isSparse = 2 * text <= shape.table.rows.length;
  if (speaksAgainst(title) && columns[0].holds === 'text' && isSparse && !wordsOf(title).has('harmless')) return true;
  // "Entered by" names one guest, and "Drinks?" may name several.
  if (asksSomethingElse(title) && !speaksAgainst(labelOf(shape.table))) return several && known > all / 3;
  // With no other answers, several names in a cell are picks, even if all are nicknames.
  const mayBeNicknames = shape.slots.length === 0 && all > cells && !asksForRemarks(title);
  if (headsAList(title)) return known > (columns[0].holds === 'text' ? 0 : all / 2) || mayBeNicknames;
  // Any small numbers pass for badges, so without a heading's word they need a rater who is surely one.
  const { headerKinds, header } = shape.rater[0];
  const areSurelyNames = columns[0].holds !== 'numbers' || several || headerKinds.has('rater') || asksForBadge(header);
  return areSurelyNames && known > all / 3;
}

/** Other guests' names under "No" or "Contact" are a list, though numbers there are badges or phones. */
function hasOtherRole({ headerKinds, holds }: Column): boolean {
  const allowed = ['rated', 'seeks', 'rating', ...(holds === 'text' ? ['badge', 'contact'] : [])];
  return [...headerKinds.keys()].some((kind) => !allowed.includes(kind));
}

/** The raters themselves, and those of the file's other tables. */
function guestsBeside(rater: Candidate, names: Names): NameIndex<string> {
  const elsewhere = names.outside(rater.table).filter(({ column }) => !headsAList(column.header));
  const alike = elsewhere.filter(
    (other) =>
      isOwnName(other) ||
      (other.column.holds === rater.column.holds && (other.isUnique || other.column.holds === 'text')),
  );
  return indexOfNames([rater, ...alike].flatMap((candidate) => candidate.names));
}
