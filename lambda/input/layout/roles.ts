import type { Cell } from '../containers/cell.ts';
import { contactColumns, holdsHandles } from '../guests/contacts.ts';
import { identityOf } from '../guests/identity.ts';
import type { Names } from '../guests/name-columns.ts';
import type { NameIndex } from '../guests/name-index.ts';
import { type Column, headed, sampleOf, type Table } from '../tables/table.ts';
import { isAboutTheDate } from '../vocabulary/phrases.ts';
import type { ColumnOption } from './column-option.ts';
import { namesUnder } from './lists.ts';
import { columnsUsedBy, type NameColumns, nameAt, type Plan, type Shape } from './plan.ts';

/** With fewer repeats than this, a column may follow a name by chance. */
const ENOUGH_REPEATS = 4;

/** Gives a role to the columns that a shape leaves over: contacts, event, group and the like. */
export function withRoles(shape: Shape, names: Names, guests: NameIndex<string>, chosen: ColumnOption): Plan {
  const { table, rater } = shape;
  const used = columnsUsedBy(shape);
  const free = table.columns.filter(
    (column) => !used.has(column) && column.holds !== 'nothing' && !chosen.isTaken(column),
  );
  const roleOf = (role: 'event' | 'group'): Column | undefined =>
    chosen.isNone(role) ? undefined : (chosen.column(role) ?? headed(free, role)[0]);
  const hasRowForEachDate = shape.layout === 'rows' || shape.layout === 'couples';
  const [date] = hasRowForEachDate ? shape.slots : [];
  const rated = date && 'names' in date.about ? date.about.names : undefined;

  const isReachedByName = rater.length === 1 && (rater[0].holds === 'contacts' || holdsHandles(table, rater[0]));
  const contacts = contactColumns(table, [...free, ...(isReachedByName ? rater : [])], chosen).filter(
    (column) => !isEveryones(table, column),
  );
  const owners = contacts.map((column) =>
    column === chosen.column('contact') ? 'rater' : ownerOf(shape, column, rated),
  );
  const isAboutRater = (column: Column): boolean =>
    !rated || followsName(table, column, rater) !== 'no' || followsName(table, column, rated) === 'no';
  const own = free.filter((column) => !contacts.includes(column) && isAboutRater(column));
  const [round] = headed(free, 'round');
  const time = headed(free, 'time')[0] ?? free.find(({ holds }) => holds === 'times');
  const repeats = table.rows.length - names.for(table, rater).names.length;
  const hasFewRepeats = shape.layout === 'lists' && repeats > 0 && repeats < Math.max(2, 0.2 * table.rows.length);
  const picks = shape.slots.map(({ column }) => column);
  return {
    ...shape,
    identity: identityOf(names.for(table, rater), own, names, chosen.column('rater') !== undefined),
    contacts: contacts.filter((_, at) => owners[at] === 'rater'),
    contactIsNamed: chosen.column('contact') !== undefined,
    ratedContacts: contacts.filter((_, at) => owners[at] === 'rated'),
    event: roleOf('event'),
    group: shape.layout === 'couples' ? undefined : roleOf('group'),
    hasRowForEachDate,
    round,
    time,
    hasOneRowEach: hasFewRepeats && !time && !round && namesUnder(shape, picks, guests).several,
  };
}

/** Whether, on a row for each date, a column gives the same for all of a guest's dates, and so is about that guest. */
export function saysOneThingEach({ table, rater, layout }: Shape, column: Column): boolean {
  return (
    layout === 'rows' &&
    followsName(table, column, rater) === 'always' &&
    table.rows.every((row) => !column.at(row).isEmpty)
  );
}

/** Whether a column has one value for each name: `always` if that was seen often enough to be no accident. */
export function followsName(table: Table, column: Column, names: NameColumns): 'always' | 'so far' | 'no' {
  const values = new Map<string, Cell>();
  let repeats = 0;
  for (const row of sampleOf(table).rows) {
    const [{ key }, value] = [nameAt(row, names), column.at(row)];
    if (value.isBlank) continue;
    const earlier = values.get(key);
    if (earlier && earlier.key !== value.key) return 'no';
    if (earlier) repeats++;
    else values.set(key, value);
  }
  return repeats >= ENOUGH_REPEATS ? 'always' : 'so far';
}

/** The cells decide whose a contact is, since giving out the wrong one can't be undone. */
function ownerOf(
  { table, rater, layout }: Shape,
  column: Column,
  rated: NameColumns | undefined,
): 'rater' | 'rated' | undefined {
  const saysRated = column.headerKinds.has('ratedContact') || isAboutTheDate(column.header);
  if (!rated) return saysRated && layout !== 'grid' ? undefined : 'rater';
  const [ofRater, ofRated] = [rater, rated].map((names) => followsName(table, column, names) !== 'no');
  if (ofRater !== ofRated) return ofRater ? 'rater' : 'rated';
  if (saysRated) return 'rated';
  if (column.headerKinds.has('contact') && layout === 'rows') return 'rater';
  if (!ofRater) return undefined;
  return layout === 'couples' && column.index > rated[0].index ? laterOwner(table, column, rated) : 'rater';
}

/** After both names, two contacts come in the names' order. */
function laterOwner({ columns }: Table, column: Column, rated: NameColumns): 'rater' | 'rated' {
  const later = columns.filter(({ holds, index }) => holds === 'contacts' && index > rated[0].index);
  return later.length === 2 && later[0] === column ? 'rater' : 'rated';
}

/** One address all the way down is the organiser's. */
function isEveryones({ sheet, rows }: Table, { index, headerKinds }: Column): boolean {
  return (
    headerKinds.size === 0 &&
    rows.length > 2 &&
    rows.every((row) => sheet.cell(row, index) === sheet.cell(rows[0], index))
  );
}
