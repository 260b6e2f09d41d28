// What a row says about its own guest, on a form or on a roster.

import { nameKey } from '../../common/names.ts';
import type { Cell } from '../containers/cell.ts';
import type { Place } from '../findings.ts';
import { type Consent, nameAt, type OwnColumns, type Remark } from '../layout/plan.ts';
import { LIMITS } from '../limits.ts';
import { type Column, headersOf, holdsHandles, type Table } from '../tables/table.ts';
import type { Spelling } from './name-index.ts';
import type { Respellings } from './respellings.ts';

/** One row, or all of a guest's rows in a table that has a row for each date. */
export interface GuestRow {
  readonly table: Table;
  readonly line: number;
  readonly column: number;
  /** What the answers call them. */
  readonly called: Spelling;
  readonly name?: Spelling;
  readonly badge?: Spelling;
  readonly aliases?: readonly Spelling[];
  /** The group that the row states, or ''. */
  readonly group: string;
  /** The organiser said who this is. */
  readonly isRespelled?: boolean;
  contact?: string;
  /** What they say that could take a match back. */
  consents?: { consent: Consent; cell: Cell }[];
  remarks?: Remark[];
}

export function guestRowReader(own: OwnColumns, respellings: Respellings): (row: number, group?: string) => GuestRow {
  const { table, rater, identity } = own;
  const { sheet } = table;
  const contactAt = contactFinder(table, own.contacts, own.contactIsNamed);
  const aliasColumns = [...identity.aliases, ...own.contacts];
  const isCalledByName = identity.badge !== rater[0];
  return (row, group = own.group ? sheet.cell(row, own.group.index).key : '') => {
    const cell = nameAt(table, row, rater);
    const written = cell.isEmpty ? nameAt(table, row, identity.name) : cell;
    const called = respellings.resolve(written);
    const isRespelled = called.key !== written.key;
    const shown = respellings.resolve(nameAt(table, row, identity.name));
    const badge = identity.badge && (isCalledByName || cell.isEmpty ? sheet.cell(row, identity.badge.index) : called);
    // A stored answer may call a guest by surname alone, as they once were where it has its own column.
    const parts = identity.name
      .map(({ index }) => sheet.cell(row, index))
      .filter((part) => part !== shown && respellings.has(part));
    const aliases = aliasColumns
      .map(({ index }) => sheet.cell(row, index))
      .filter(({ kind }) => kind === 'text' || kind === 'contact');
    return {
      table,
      line: sheet.lineOf(row),
      column: rater[0].index,
      called,
      name: isCalledByName && (isRespelled || shown.isEmpty) ? called : shown.isEmpty ? undefined : shown,
      badge: badge?.isBlank ? undefined : badge,
      aliases: aliases.length + parts.length > 0 ? [...aliases, ...parts] : undefined,
      group,
      isRespelled,
      contact: contactAt(row),
    };
  };
}

/** Two rows under one name or badge are two people if anything else on them says so. */
export function areTwoPeople(a: GuestRow, b: GuestRow): boolean {
  const differ = (textIn: (row: GuestRow) => string | undefined): boolean => {
    const [own, other] = [textIn(a), textIn(b)];
    return own !== undefined && other !== undefined && nameKey(own) !== nameKey(other);
  };
  const hasSameContact = a.contact !== undefined && b.contact !== undefined && !differ(({ contact }) => contact);
  if (a.isRespelled || b.isRespelled || hasSameContact) return false;
  const [own = '', other = ''] = [a.name?.key, b.name?.key];
  const hasOtherName = !own.startsWith(other) && !other.startsWith(own);
  // Two tables may number their rows differently, and a guest may give another address on another form.
  const isOneNumbering = a.table === b.table || [a, b].every(({ badge, called }) => badge?.key === called.key);
  return (
    hasOtherName ||
    (isOneNumbering && differ(({ badge }) => badge?.text)) ||
    (differ(({ contact }) => contact) && headersOf(a.table) === headersOf(b.table))
  );
}

export function addExtras({ table: { sheet }, extras }: OwnColumns, row: number, own: GuestRow): void {
  own.consents ??= [];
  own.remarks ??= [];
  for (const consent of extras?.consents ?? []) {
    const cell = consent.cellAt(row);
    // On a row for each date, a guest may give it once and leave the other rows empty.
    const earlier = own.consents.findIndex(
      (given) => given.consent === consent && (given.cell === cell || given.cell.isBlank || cell.isBlank),
    );
    if (earlier < 0) own.consents.push({ consent, cell });
    else if (!cell.isBlank) own.consents[earlier] = { consent, cell };
  }
  for (const { index } of extras?.remarks ?? []) {
    const { text, isBlank } = sheet.cell(row, index);
    if (!isBlank && own.remarks.at(-1)?.text !== text) own.remarks.push({ text, place: sheet.placeOfRow(row, index) });
  }
}

export function placeOfGuestRow({ table, line, column }: GuestRow): Place {
  return table.sheet.placeOf(line, column);
}

const ADDRESS_OR_NUMBER = /@|(\d\D{0,3}){5}/;

/**
 * Gives a row's first address, number or handle. That leaves out Microsoft Forms' "anonymous", and a "yes" under
 * "Contact?". In a column that the organiser named, any text will do.
 */
export function contactFinder(
  table: Table,
  columns: readonly Column[],
  areNamed = false,
): (row: number) => string | undefined {
  const sources = columns.map((column) => ({ index: column.index, hasHandles: holdsHandles(table, column) }));
  return (row) => {
    for (const { index, hasHandles } of sources) {
      const { text, kind, isBlank } = table.sheet.cell(row, index);
      if (isBlank || text.length > LIMITS.nameLength) continue;
      if (kind === 'contact' || areNamed || (hasHandles && kind === 'text') || ADDRESS_OR_NUMBER.test(text))
        return text;
    }
    return undefined;
  };
}

export interface Guest {
  name: string;
  /** What the answers call them, as a key. */
  readonly key: string;
  /** Their own rows. A guest who never answered has none. */
  readonly rows: GuestRow[];
  /** Whom they are on the rosters. Of several it isn't known which, so none gives a contact, and each one's noes count. */
  listed: readonly Guest[];
  /** The group that the file states, or ''. */
  group: string;
  contact?: string;
  /** Where a guest with no row is first named. */
  readonly written?: WrittenName;
  /** The guests whom that name could be, where there are several. */
  readonly fits?: readonly Guest[];
}

/** A column that answers or names come from. */
export interface Source {
  readonly table: Table;
  readonly column: number;
}

/** A name as it was first written, before it is known whose it is. */
export interface WrittenName extends Spelling {
  readonly source: Source;
  readonly line: number;
  /** Someone has a place to answer about it. Otherwise it is only on its own guest's row. */
  isRated: boolean;
  /** It is across the top of a chart or a form, as the organiser typed it. */
  isHeading: boolean;
  /** Contacts given beside it, each with the rater who named it. */
  contacts?: { rater: number; contact: string }[];
}
