// A guest list beside the answers, which gives names to badges and contacts to names.

import { quote } from '../../common/wording.ts';
import { shareOf } from '../collections.ts';
import { STRUCK } from '../containers/sheet.ts';
import type { Findings } from '../findings.ts';
import type { ColumnOption } from '../layout/column-option.ts';
import { type OwnColumns, ownColumnsOf } from '../layout/plan.ts';
import { headed, type Table } from '../tables/table.ts';
import { contactColumns, contactFinder } from './contacts.ts';
import { type Guest, GuestRow, ownNameAt } from './guest.ts';
import { GuestTable } from './guest-table.ts';
import { identityOf, keyColumnOf } from './identity.ts';
import type { Candidate, Names } from './name-columns.ts';
import { indexOfNames, type NameIndex, type Spelling } from './name-index.ts';
import type { Respellings } from './respellings.ts';

const LEAST_FIT = 0.3;

/** Reads a table as a roster, if it has a row for each of the people that the answers mention. */
export function rosterIn(
  table: Table,
  names: Names,
  mentioned: readonly Spelling[],
  chosen: ColumnOption,
): OwnColumns | undefined {
  const isMentioned = indexOfNames(mentioned);
  const fitOf = ({ names: own }: Candidate): number => {
    const isListed = indexOfNames(own);
    return Math.max(
      shareOf(own, (name) => isMentioned.has(name)),
      shareOf(mentioned, (name) => isListed.has(name)),
    );
  };
  const fitting = names
    .in(table)
    .filter((own) => own.isUnique && !own.column.headerKinds.has('detail') && fitOf(own) >= LEAST_FIT);
  // Names are found from any column, so a column of numbers that fits comes first.
  const badges = fitting.filter(({ column }) => column.holds === 'numbers');
  const rater = keyColumnOf(table, badges.length > 0 ? badges : fitting, fitOf)?.columns;
  if (!rater) return undefined;

  const [group] = chosen.isNone('group') ? [] : headed(table.columns, 'group');
  const identity = identityOf(names.for(table, rater), table.columns, names);
  const contacts = contactColumns(
    table,
    table.columns.filter((column) => !identity.name.includes(column)),
    chosen,
  );
  return { table, rater, identity, contacts, group };
}

/** Everyone on the rosters, by each way to name them. */
export function rosterIndexOf(
  rosters: readonly OwnColumns[],
  respellings: Respellings,
  findings: Findings,
): NameIndex<Guest> {
  const rows = rosters.flatMap((roster) => {
    const { table, contacts, group } = roster;
    const contactAt = contactFinder(table, contacts);
    return Array.from(
      table.rows.filter((row) => !ownNameAt(roster, row).isEmpty),
      (row) => {
        const called = respellings.resolve(ownNameAt(roster, row));
        const guest = new GuestRow(roster, row, called, group?.at(row).key ?? '', contactAt(row));
        const { remarks } = guest.addExtras(roster, row);
        const isStruck = ownColumnsOf(roster).some(({ index }) => table.sheet.markOn(row, index) === STRUCK);
        if (isStruck) remarks.push({ text: STRUCK, place: table.sheet.placeOfRow(row) });
        return guest;
      },
    );
  });
  const { index } = new GuestTable(rows, respellings);
  for (const { called, group, place } of rows) {
    if (index.exactly(called.key).filter((guest) => guest.group === group).length < 2) continue;
    findings.warn(
      `${quote(called.text)} is on the guest list more than once, so this row may not be used.`,
      place,
      'roster',
    );
  }
  return index;
}
