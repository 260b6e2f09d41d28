import { nameKey } from '../../common/names.ts';
import { quote } from '../../common/wording.ts';
import { Cell } from '../containers/cell.ts';
import { STRUCK } from '../containers/sheet.ts';
import type { Findings } from '../findings.ts';
import { nameAt } from '../interpret/plan.ts';
import type { Roster } from '../interpret/roster.ts';
import type { Listed, Lookup } from '../ledger/people.ts';
import type { ReadOptions } from '../options.ts';
import { contactFinder, noteAsides } from './details.ts';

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

  private addRoster({ table, name, badge, contacts: columns, group, asides }: Roster, findings: Findings): void {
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
      noteAsides(table, row, asides, listed);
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
