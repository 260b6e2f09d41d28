import type { Cell } from '../containers/cell.ts';
import { type Column, shareOf, type Table } from '../survey/table.ts';
import type { Chosen } from './chosen.ts';
import type { Candidate, Names } from './names.ts';
import { asksForDecision, asksForVeto, asksSomethingElse, counterIn, saysChoice } from './phrases.ts';
import { columnsUsedBy, type Gives, type Shape, type Slot } from './plan.ts';
import { asksOnlyForFriends } from './questions.ts';

const BADGES = /^[\d\s,;.#&/+-]+$/;
const SEPARATOR = /[,;|/&+\n\r、，]|\s(?:and|und|et|y)\s/;
const SAMPLE_ROWS = 2_000;

/** The names in a list. A name may itself hold a comma or an "and", so the longest known name is taken first. */
export function namesInList({ sheet }: Table, cell: Cell, guests: ReadonlySet<string>): Cell[] {
  if (guests.has(cell.key)) return [cell];
  if (cell.isBlank || cell.said === 'no') return [];
  if (BADGES.test(cell.text)) return (cell.text.match(/\d+/g) ?? []).map((badge) => sheet.cellFor(badge));
  const parts = cell.raw.split(new RegExp(`(${SEPARATOR.source})`));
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
  return names;

  function withoutBadge(name: Cell): Cell {
    const bare = sheet.cellFor(name.text.replace(/^#?\d+\W+|\W+\d+\)?$|\.$/g, ''));
    return !guests.has(name.key) && guests.has(bare.key) ? bare : name;
  }
}

/** A table in which each guest names those they liked: in a list, or in a column for each choice. */
export function listShape(table: Table, names: Names, chosen: Chosen): Shape | undefined {
  const named = chosen.column('rater');
  const raters = names.in(table).filter(({ column }) => (named ? column === named : !isListHeader(column.header)));
  const shapes = raters.slice(0, 8).map((rater) => {
    const slots = listSlots({ table, rater: rater.columns, slots: [] }, guestsBeside(rater, names), chosen);
    const isAsked = slots.some(
      ({ question, column }) => isListHeader(question) || column === chosen.column('decision'),
    );
    return { rater, slots, isAsked };
  });
  const weightOf = ({ rater, slots }: (typeof shapes)[number]): number =>
    slots.length +
    (rater.column.headerKinds.has('rater') || rater.column.headerKinds.has('badge') ? 0.5 : 0) -
    (/^id$/i.test(rater.column.header) ? 0.7 : 0);
  const [best] = shapes
    .filter(({ rater, slots, isAsked }) => slots.length > 0 && (isAsked || rater.isUnique))
    .sort((a, b) => weightOf(b) - weightOf(a));
  return (
    best && {
      table,
      layout: 'lists',
      rater: best.rater.columns,
      slots: best.slots,
      notes: [],
      unconfirmed: !best.isAsked,
    }
  );
}

/** The lists of guests among the columns that a shape leaves unused. */
export function listSlots(
  shape: Pick<Shape, 'table' | 'rater' | 'slots'>,
  guests: ReadonlySet<string>,
  chosen: Chosen,
): Slot[] {
  const { table } = shape;
  const used = columnsUsedBy(shape);
  const isAlone = shape.slots.length === 0;
  const isNamed = (column: Column): boolean => column === chosen.column('decision');
  const lists = table.columns.filter((column) => {
    if (used.has(column) || chosen.isTaken(column, 'decision', 'rated')) return false;
    if (isNamed(column)) return true;
    const mayHoldNames = column.holds === 'text' || (column.holds === 'numbers' && (isAlone || column.counts.text > 0));
    if (!mayHoldNames || hasOtherRole(column) || asksSomethingElse(column.header)) return false;
    const { known, several } = namesUnder(shape, column, guests);
    // Any small numbers pass for badges, so without a header's word they need a rater who is surely one.
    const mayBePicks = isAlone && !isSchedule(column) && (column.holds === 'text' || namesGuests(shape.rater[0]));
    return known > 0.5 && (several || isListHeader(column.header) || mayBePicks);
  });
  const choices = lists.filter(({ header }) => saysChoice(header) && givesOf(header) === 'decision');
  const areRanked = choices.length > 1;
  const places = choices.map(({ header }) => counterIn(header));
  return lists.flatMap((column): Slot[] => {
    const slot = { column, about: { list: column }, question: column.header };
    if (areRanked && choices.includes(column)) {
      const place = new Set(places).size === places.length ? places[choices.indexOf(column)] : undefined;
      const hasRatings = shape.slots.some(({ gives }) => gives === 'rating');
      return hasRatings ? [] : [{ ...slot, gives: 'place', place: place ?? choices.indexOf(column) + 1 }];
    }
    const gives = givesOf(column.header);
    const isDecided =
      shape.slots.some((own) => own.gives === 'decision') || (chosen.column('decision') && !isNamed(column));
    const isFavourite = !isAlone && /favou?rite|best|top\b/i.test(column.header) && !isNamed(column);
    if (!isAlone && chosen.isNone('decision')) return [];
    return gives === 'decision' && (isDecided || isFavourite) ? [] : [{ ...slot, gives }];
  });
}

/** Other guests' names under "No" or "Contact" are a list, though numbers there are badges or phones. */
function hasOtherRole({ headerKinds, holds }: Column): boolean {
  const allowed = ['rated', 'seeks', 'rating', ...(holds === 'text' ? ['badge', 'contact'] : [])];
  return [...headerKinds.keys()].some((kind) => !allowed.includes(kind));
}

function isListHeader(header: string): boolean {
  return (
    asksForDecision(header) ||
    saysChoice(header) ||
    asksOnlyForFriends(header) ||
    asksForVeto(header) ||
    /^likes?$/i.test(header)
  );
}

function namesGuests({ headerKinds }: Column): boolean {
  return headerKinds.has('rater') || headerKinds.has('badge');
}

/** Who sat opposite whom is not who liked whom. */
function isSchedule({ header, headerKinds }: Column): boolean {
  return headerKinds.has('rated') || /\b(date|round|partner)/i.test(header) || counterIn(header) !== undefined;
}

function givesOf(header: string): Gives {
  if (asksForVeto(header)) return 'veto';
  return asksOnlyForFriends(header) ? 'friendship' : 'decision';
}

/** The raters themselves, and those of the file's other tables. */
function guestsBeside(rater: Candidate, names: Names): Set<string> {
  const elsewhere = names.outside(rater.table).filter((other) => other.isUnique && !isListHeader(other.column.header));
  const alike = elsewhere.filter(
    ({ column }) => column.holds === rater.column.holds || column.headerKinds.has('badge'),
  );
  return new Set([rater, ...alike].flatMap(({ keys }) => [...keys]));
}

/** The share of a column's names that are other guests, and whether any cell has more than one. */
function namesUnder(
  { table, rater }: Pick<Shape, 'table' | 'rater'>,
  column: Column,
  guests: ReadonlySet<string>,
): { known: number; several: boolean } {
  const lists = [...table.rows.subarray(0, SAMPLE_ROWS)].map((row) => {
    const own = table.sheet.cell(row, rater[0].index).key;
    return namesInList(table, table.sheet.cell(row, column.index), guests).map(
      ({ key }) => key !== own && guests.has(key),
    );
  });
  return { known: shareOf(lists.flat(), Boolean), several: lists.some((list) => list.filter(Boolean).length > 1) };
}
