// What a row says about its own guest, on a form or on a roster.

import type { ExtraColumns } from '../layout/plan.ts';
import { holdsHandles } from '../layout/roles.ts';
import { LIMITS } from '../limits.ts';
import type { Column, Table } from '../tables/table.ts';
import type { Extras } from './event-answers.ts';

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

export function addExtras({ sheet }: Table, row: number, extras: ExtraColumns | undefined, own: Extras): void {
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
