import { listed, quote } from '../../common/wording.ts';
import type { Reading } from '../../matching/reading.ts';
import { RefusalError } from '../../matching/refusal.ts';
import { filesIn, sheetsOf } from '../containers/files.ts';
import { excerptOf, tableReading } from '../describe.ts';
import { Findings } from '../findings.ts';
import { contactFinder } from '../guests/contacts.ts';
import { nameAt } from '../layout/plan.ts';
import { overLimit } from '../limits.ts';
import { Questions } from '../questions.ts';
import type { Column, Table } from '../tables/table.ts';
import { wordsOf } from '../vocabulary/words.ts';
import { type GuestColumns, guestColumnsOf } from './columns.ts';
import { agesIn, clashesAmong, type GuestList, type GuestListOptions, type ListedGuest } from './model.ts';
import { guestTableIn } from './table.ts';
import { groupsIn, readTickets } from './tickets.ts';

/** An export lists cancelled tickets too, so it may have this many rows for each guest. */
const ROWS_FOR_EACH_GUEST = 10;
/** As a mail program copies them: Ann Lee <ann@example.com>. */
const NAME_AND_ADDRESS = /^(.{1,200}?)(?: [-–] |:? [<(]?)([^\s<>()]+@[^\s<>()]+)[>)]?$/;

/**
 * Reads who is coming, from a spreadsheet or from names typed a line each.
 * @throws RefusalError with the questions, if it is unclear who is coming or in which group.
 */
export async function readGuestList(
  bytes: Buffer,
  mostGuests: number,
  options: GuestListOptions = {},
): Promise<GuestList> {
  const [findings, questions] = [new Findings(), new Questions(options.means)];
  const sheets = await sheetsOf(filesIn({ bytes }, findings), findings);
  const visible = sheets.filter(({ setAside, height }) => !setAside && height > 0);
  if (visible.length === 0) throw findings.refusal('The guest list is empty. Expected a name on each line.');
  const table = guestTableIn(visible, questions);
  const tooMany = (count: number): Error => overLimit(`The list has ${count} rows`, `${mostGuests} guests`);
  if (table.rows.length > ROWS_FOR_EACH_GUEST * mostGuests) throw tooMany(table.rows.length);

  const columns = guestColumnsOf(table, options.columns ?? {}, findings);
  const { coming, groupAt, used } = readTickets(table, columns, questions);
  const guests = guestsOn({ ...table, rows: coming }, columns, groupAt, findings);
  const unused = table.columns.filter(
    (column) => column.header && columns.free.includes(column) && !used.includes(column),
  );
  const reading = readingOf(table, unused, questions, findings);
  if (questions.isBlocked) throw new RefusalError(questions.problems, reading);
  findings.refuseIfProblems(reading);
  if (guests.length > mostGuests) throw tooMany(guests.length);

  const absent = [...table.rows]
    .filter((row) => !coming.includes(row))
    .map((row) => quote(nameAt(row, columns.name).text));
  if (absent.length > 0) findings.warn(`Not coming, and so left out: ${listed(absent, 30)}.`);
  warnOfOrdersForSeveral({ ...table, rows: coming }, columns, findings);
  for (const clash of clashesAmong(guests)) findings.warn(clash);
  if (unused.length > 0)
    findings.warn(
      `Left out: ${listed(unused.map(({ header }) => quote(header)))}. Columns called Group and Seeks say who meets whom.`,
    );
  for (const other of visible.filter((own) => own !== table.sheet))
    findings.warn(`The worksheet ${quote(other.name ?? '')} was left out.`);
  return { guests, warnings: findings.warnings.map(({ message }) => message), reading };
}

function guestsOn(
  table: Table,
  columns: GuestColumns,
  groupAt: (row: number) => string,
  findings: Findings,
): ListedGuest[] {
  const { sheet, rows } = table;
  const contactAt = contactFinder(table, columns.contacts, columns.chosen.column('contact') !== undefined);
  const groups = groupsIn(Array.from(rows, groupAt));
  return Array.from(rows, (row): ListedGuest => {
    const textOf = (column?: Column): string => (column && !column.at(row).isBlank ? column.at(row).text : '');
    /** An empty cell gives undefined, and one that can't be read is a problem. */
    const parsed = <Value>(
      text: string,
      column: Column | undefined,
      value: Value | undefined,
      expected: string,
    ): Value | undefined => {
      if (text !== '' && value === undefined)
        findings.problem(`Found ${quote(text)}. Expected ${expected}.`, sheet.placeOfRow(row, column?.index), expected);
      return text === '' ? undefined : value;
    };
    const written = nameAt(row, columns.name).text;
    const [, name = written, address] = NAME_AND_ADDRESS.exec(written) ?? [];
    if (!name) findings.problem('Found no name.', sheet.placeOfRow(row, columns.name[0].index), 'no name');
    const [age, stays, seeks, also] = [columns.age, columns.stays, columns.seeks, columns.also].map(textOf);
    const bounds = [columns.leastAge, columns.mostAge].map(textOf);
    const range = textOf(columns.ages) || (bounds.some(Boolean) ? bounds.join('-') : '');
    const ages = wordsOf(range).are('everyone') ? '' : range;
    return {
      name,
      contact: contactAt(row) ?? address,
      group: groups.meant(groupAt(row)) || undefined,
      seeks: seeks ? groups.listedIn(seeks) : undefined,
      also: also ? groups.listedIn(also) : undefined,
      stays:
        parsed(stays, columns.stays, isYes(row, columns.stays), 'yes or no, for whether they keep one table') ||
        undefined,
      age: parsed(age, columns.age, /^\d{1,3}$/.test(age) ? Number(age) : undefined, 'an age, such as 34'),
      ages: parsed(ages, columns.ages ?? columns.leastAge, agesIn(ages), 'a range of ages, such as 30-40'),
    };
  });
}

function isYes(row: number, column: Column | undefined): boolean | undefined {
  if (!column) return undefined;
  const { said, number, text } = column.at(row);
  if (said === 'no' || number === 0) return false;
  return said === 'yes' || said === 'cross' || number === 1 || wordsOf(text).are('stays') || undefined;
}

/** Some exports repeat an order's quantity on each of its rows, which then name every guest. */
function warnOfOrdersForSeveral(table: Table, { quantity, order, name }: GuestColumns, findings: Findings): void {
  const { sheet, rows } = table;
  if (!quantity) return;
  const orderAt = (row: number): string | number => order?.at(row).key || row;
  for (const row of rows) {
    const tickets = quantity.at(row).number;
    if (!(tickets > 1) || rows.filter((other) => orderAt(other) === orderAt(row)).length >= tickets) continue;
    const message = `${quote(nameAt(row, name).text)} has an order for ${tickets}. Add whoever is coming with them.`;
    findings.warn(message, sheet.placeOfRow(row, quantity.index));
  }
}

function readingOf(table: Table, unused: readonly Column[], questions: Questions, findings: Findings): Reading {
  return {
    summary: [],
    sheets: [],
    tables: [{ ...tableReading(table, undefined, findings.faults), layout: 'roster' }],
    leftOut: unused.map(({ header }) => `The column ${quote(header)}.`),
    doubts: [],
    questions: questions.open((cells) => excerptOf(cells, [table], new Map())),
    answered: questions.answered,
  };
}
