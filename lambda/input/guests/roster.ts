import { nameKey } from '../../common/names.ts';
import { quote } from '../../common/wording.ts';
import { addExtras, contactFinder } from '../answers/details.ts';
import { shareAmong } from '../collections.ts';
import { Cell } from '../containers/cell.ts';
import { STRUCK } from '../containers/sheet.ts';
import type { Findings } from '../findings.ts';
import type { ColumnOption } from '../layout/column-option.ts';
import { type ExtraColumns, type NameColumns, nameAt } from '../layout/plan.ts';
import { contactColumns } from '../layout/roles.ts';
import type { ReadOptions } from '../options.ts';
import { type Column, headed, type Table } from '../tables/table.ts';
import type { Listed, Lookup } from './guest-table.ts';
import type { Candidate, Names } from './name-columns.ts';

/** A guest list beside the answers, which gives names to badges and contacts to names. */
export interface Roster {
  readonly table: Table;
  readonly name: NameColumns;
  /** What the answers call people, where that isn't their name: a badge, or an email address. */
  readonly badge?: Column;
  readonly contacts: readonly Column[];
  readonly group?: Column;
  readonly extras?: ExtraColumns;
}

/** Reads a table as a roster, if it has a row for each of the people that the answers mention. */
export function rosterIn(
  table: Table,
  names: Names,
  mentioned: ReadonlySet<string>,
  chosen: ColumnOption,
): Roster | undefined {
  const unique = names.in(table).filter(({ isUnique }) => isUnique);
  const fitOf = ({ keys }: Candidate): number => Math.max(shareAmong(keys, mentioned), shareAmong(mentioned, keys));
  const fitting = unique.filter((candidate) => fitOf(candidate) >= 0.3).sort((a, b) => fitOf(b) - fitOf(a));
  const isName = ({ column }: Candidate): boolean => column.holds === 'text' && !column.headerKinds.has('badge');
  const isHeadedName = ({ column: { headerKinds } }: Candidate): boolean =>
    headerKinds.has('rater') || headerKinds.has('firstName');
  const texts = unique.filter(isName);
  const name = texts.find(isHeadedName) ?? fitting.find(isName) ?? texts[0];
  if (!name || fitting.length === 0) return undefined;

  const others = fitting.filter(
    (other) => other.columns.length === 1 && (!other.overlaps(name) || !fitting.includes(name)),
  );
  const mayBeBadges = others.filter(
    ({ column }) => column.holds !== 'text' || !fitting.includes(name) || column.headerKinds.has('badge'),
  );
  const usable = mayBeBadges.filter(({ column }) => !column.headerKinds.has('detail'));
  const badge = (usable.find(({ column }) => column.headerKinds.has('badge')) ?? usable[0])?.column;
  const contacts = contactColumns(
    table,
    table.columns.filter((column) => !name.columns.includes(column)),
    chosen,
  );
  const [group] = chosen.isNone('group') ? [] : headed(table.columns, 'group');
  return badge || fitting.includes(name) ? { table, name: name.columns, badge, contacts, group } : undefined;
}

type Spellings = NonNullable<ReadOptions['same']>;

/** Who is meant by each name or badge, and how to reach them, from the rosters and the `same` option. */
export class Directory {
  private readonly meant = new Map<string, Cell>();
  private readonly listed = new Map<string, Listed>();
  private readonly unmet = new Map<string, string>();

  /** `answered` are spellings from answers to questions, which may be left from another file. */
  constructor(rosters: readonly Roster[], same: Spellings, answered: Spellings, findings: Findings) {
    for (const [spelling, name] of [...answered, ...same]) {
      const cell = new Cell(name);
      this.meant.set(nameKey(spelling), cell);
      if (!this.meant.has(cell.key)) this.meant.set(cell.key, cell);
    }
    for (const [spelling] of same) this.unmet.set(nameKey(spelling), spelling);
    for (const roster of rosters) this.addRoster(roster, findings);
  }

  readonly lookup: Lookup = (key) => this.listed.get(key);

  /** The spellings in the `same` option that the file doesn't have. */
  get unusedSpellings(): string[] {
    return [...this.unmet.values()];
  }

  /** Follows a badge to its name and a spelling to the right one. The steps are counted, since they could circle. */
  resolve(written: Cell): Cell {
    let cell = written;
    for (let steps = Math.min(this.meant.size, 10); steps > 0; steps--) {
      const next = this.meant.get(cell.key);
      if (!next || next === cell) break;
      this.unmet.delete(cell.key);
      cell = next;
    }
    return cell;
  }

  /** Prints a name this way, even if the row that has it so is dropped. */
  keepSpelling(name: Cell): void {
    this.meant.set(name.key, name);
  }

  private addRoster({ table, name, badge, contacts: columns, group, extras }: Roster, findings: Findings): void {
    const { sheet } = table;
    const contactAt = contactFinder(table, columns);
    const rows = [...table.rows].filter((row) => !nameAt(table, row, name).isEmpty);
    const badgeAt = (row: number): Cell | undefined => badge && sheet.cell(row, badge.index);
    const sharedNames = disagreeing(
      rows,
      (row) => nameAt(table, row, name).key,
      (row) => badgeAt(row)?.key ?? contactAt(row) ?? '',
    );
    const sharedBadges = disagreeing(
      rows,
      (row) => badgeAt(row)?.key ?? '',
      (row) => nameAt(table, row, name).key,
    );
    for (const row of rows) {
      const [own, number] = [nameAt(table, row, name), badgeAt(row)];
      const place = sheet.placeOfRow(row);
      const hasBadge = number && !number.isEmpty;
      const person = hasBadge && sharedNames.has(own.key) ? new Cell(`${own.text} (${number.text})`) : own;
      // A contact that may be someone else's is worse than none. A no that may be theirs still counts.
      const isShared = hasBadge ? sharedBadges.has(number.key) : sharedNames.has(own.key);
      if (hasBadge && !isShared && !this.meant.has(number.key)) this.meant.set(number.key, person);
      const { key } = this.resolve(isShared && hasBadge ? number : person);
      const listed = this.listed.get(key) ?? { consents: [], remarks: [] };
      this.listed.set(key, listed);
      addExtras(table, row, extras, listed);
      if (sheet.markOn(row, name[0].index) === STRUCK) listed.remarks.push({ text: STRUCK, place });
      if (isShared) {
        const message = `${quote((hasBadge ? number : own).text)} is on the guest list more than once, so this row wasn't used.`;
        findings.warn(message, place, 'roster');
        continue;
      }
      listed.contact ??= contactAt(row);
      listed.group ??= group && sheet.cell(row, group.index).key;
    }
  }
}

/** The keys that stand on rows with different values. */
function disagreeing(
  rows: readonly number[],
  keyOf: (row: number) => string,
  valueAt: (row: number) => string,
): Set<string> {
  const values = new Map(rows.map((row) => [keyOf(row), valueAt(row)]));
  return new Set(rows.filter((row) => values.get(keyOf(row)) !== valueAt(row)).map(keyOf));
}
