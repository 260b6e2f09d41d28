import { nameKey } from '../../common/names.ts';
import { groupBy } from '../collections.ts';
import type { Cell } from '../containers/cell.ts';
import type { Place } from '../findings.ts';
import { type Consent, nameAt, type OwnColumns, type Remark } from '../layout/plan.ts';
import { headersOf, placeOfHeader, type Table } from '../tables/table.ts';
import type { Spelling } from './name-index.ts';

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

/** What a row says about its own guest. On a row for each date, the first stands for all of that guest's. */
export class GuestRow {
  readonly own: OwnColumns;
  /** -1 for a guest who answers from across the top of a chart. */
  readonly row: number;
  /** What the answers call them, once it is respelled. */
  readonly called: Spelling;
  /** The group that the row states, or ''. */
  readonly group: string;
  contact?: string;
  /** They have a row in a table that holds more than vetoes. */
  tookPart = false;
  /** What they say that could take a match back. `allowed` are the only names that a list lets them be matched with. */
  extras?: { consents: { consent: Consent; cell: Cell }[]; remarks: Remark[]; allowed?: number[] };

  constructor(own: OwnColumns, row: number, called: Spelling, group: string, contact?: string) {
    this.own = own;
    this.row = row;
    this.called = called;
    this.group = group;
    this.contact = contact;
  }

  /** What the row calls them, before it is respelled. */
  get written(): Spelling {
    return this.row < 0 ? this.called : ownNameAt(this.own, this.row);
  }

  /** Undefined if the row has only a badge or an address. */
  get name(): Spelling | undefined {
    const { own, called } = this;
    const name = nameAt(this.row, own.identity.name);
    const isCalledByName = own.identity.badge !== own.rater[0];
    if (isCalledByName && (name.isEmpty || name.key === called.key || called.key !== this.written.key)) return called;
    return name.isEmpty ? undefined : name;
  }

  get badge(): Spelling | undefined {
    const { identity, rater } = this.own;
    const badge = identity.badge?.at(this.row);
    return !badge || badge.isBlank ? undefined : identity.badge === rater[0] ? this.called : badge;
  }

  /** Every way in which the row names its guest. */
  get spellings(): Spelling[] {
    const { called, name = called, badge = called, own } = this;
    const aliases = [...own.identity.aliases, ...own.contacts].map((column) => column.at(this.row));
    return [name, called, badge, ...aliases.filter(({ kind }) => kind === 'text' || kind === 'contact')];
  }

  get place(): Place {
    const { table, rater } = this.own;
    return this.row < 0 ? placeOfHeader(table, rater[0]) : table.sheet.placeOfRow(this.row, rater[0].index);
  }

  /** Two rows under one name or badge are two people if anything else on them says so. */
  isSomeoneElse(other: GuestRow): boolean {
    const differ = (a?: string, b?: string): boolean => a !== undefined && b !== undefined && nameKey(a) !== nameKey(b);
    const wereJoined = this.called.key === other.called.key && this.written.key !== other.written.key;
    if (wereJoined || (this.contact && other.contact && !differ(this.contact, other.contact))) return false;
    const [name = '', otherName = ''] = [this.name?.key, other.name?.key];
    if (!name.startsWith(otherName) && !otherName.startsWith(name)) return true;
    // Two tables may number their rows differently, and a guest may give another address on another form.
    const isOneNumbering = this.own === other.own || [this, other].every(({ badge, called }) => badge === called);
    const isOneForm = headersOf(this.own.table) === headersOf(other.own.table);
    return (
      (this.own === other.own && this.own.hasOneRowEach === true) ||
      (isOneNumbering && differ(this.badge?.text, other.badge?.text)) ||
      (isOneForm && differ(this.contact, other.contact))
    );
  }

  /** Adds the consents and remarks on one of the guest's rows. */
  addExtras({ table, extras }: OwnColumns, row: number): NonNullable<GuestRow['extras']> {
    this.extras ??= { consents: [], remarks: [] };
    const { consents, remarks } = this.extras;
    for (const consent of extras?.consents ?? []) {
      const cell = consent.cellAt(row);
      // On a row for each date, a guest may give it once and leave the other rows empty.
      const earlier = consents.findIndex(
        (given) => given.consent === consent && (given.cell === cell || given.cell.isBlank || cell.isBlank),
      );
      if (earlier < 0) consents.push({ consent, cell });
      else if (!cell.isBlank) consents[earlier] = { consent, cell };
    }
    for (const column of extras?.remarks ?? []) {
      const { text, isBlank } = column.at(row);
      if (!isBlank && remarks.at(-1)?.text !== text)
        remarks.push({ text, place: table.sheet.placeOfRow(row, column.index) });
    }
    return this.extras;
  }
}

/** A guest who left their badge out still has a name. */
export function ownNameAt({ rater, identity }: OwnColumns, row: number): Cell {
  const cell = nameAt(row, rater);
  return cell.isEmpty ? nameAt(row, identity.name) : cell;
}

/** A guest who is named, and has no row. */
export function guestNamed(written: WrittenName, fits?: readonly Guest[]): Guest {
  return { name: written.text, key: written.key, rows: [], listed: [], group: '', written, fits };
}

export function placeOfGuest({ rows, written }: Guest): Place {
  return written ? written.source.table.sheet.placeOf(written.line, written.source.column) : rows[0].place;
}

/** Their rows among the answers and on the rosters. */
export function rowsOf({ rows, listed }: Guest): GuestRow[] {
  return [...rows, ...listed.flatMap((entry) => entry.rows)];
}

export function spellingsOf(guest: Guest): Spelling[] {
  return rowsOf(guest).flatMap(({ spellings }) => spellings);
}

export function statedGroups(members: readonly { readonly group: string }[]): string[] {
  return [...new Set(members.map(({ group }) => group))].filter(Boolean);
}

export function namesakesAmong(guests: readonly Guest[]): Guest[][] {
  return [...groupBy(guests, ({ name }) => nameKey(name)).values()].filter(({ length }) => length > 1);
}
